# yaml-language-server: $schema=../manifest.schema.json
kind: link-prediction
title: Zhang and Chen's baselines for link prediction
description: >-
  Seven of the heuristics in that paper's Table 1, on its eight graphs. Its numbers are quoted second-hand, from public notes on
  the paper. The protocol and PageRank's 0.85 are those of the authors' code. Their Katz index has the absolute factor 0.001,
  and ours is relative to the spectral radius, so τ = 0.02 stands in for it.
paper:
  title: Link prediction based on graph neural networks
  authors: Muhan Zhang and Yixin Chen
  url: https://arxiv.org/abs/1802.09691
seed: 1

methods:
  common-neighbours:
  jaccard:
  preferential-attachment:
  adamic-adar:
  resource-allocation:
  katz: 0.02
  pagerank: 0.85

datasets: [usair, netscience, polblogs-links, yeast, celegans, power, router, ecoli]
held-out: 0.1
repeats: 10
test: welch

claims:
  - name: Table 1
    rule: mean
    metric: auc
    dataset: usair
    repeats: 10
    published:
      common-neighbours: [93.8, 1.22]
      jaccard: [89.79, 1.61]
      preferential-attachment: [88.84, 1.45]
      adamic-adar: [95.06, 1.03]
      resource-allocation: [95.77, 0.92]
      katz: [92.88, 1.42]
      pagerank: [94.67, 1.08]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: netscience
    repeats: 10
    published:
      common-neighbours: [94.42, 0.95]
      jaccard: [94.43, 0.93]
      preferential-attachment: [68.65, 2.03]
      adamic-adar: [94.45, 0.93]
      resource-allocation: [94.45, 0.93]
      katz: [94.85, 1.1]
      pagerank: [94.89, 1.08]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: polblogs-links
    repeats: 10
    published:
      common-neighbours: [92.04, 0.35]
      jaccard: [87.41, 0.39]
      preferential-attachment: [90.14, 0.45]
      adamic-adar: [92.36, 0.34]
      resource-allocation: [92.46, 0.37]
      katz: [92.92, 0.35]
      pagerank: [93.54, 0.41]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: yeast
    repeats: 10
    published:
      common-neighbours: [89.37, 0.61]
      jaccard: [89.32, 0.6]
      preferential-attachment: [82.2, 1.02]
      adamic-adar: [89.43, 0.62]
      resource-allocation: [89.45, 0.62]
      katz: [92.24, 0.61]
      pagerank: [92.76, 0.55]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: celegans
    repeats: 10
    published:
      common-neighbours: [85.13, 1.61]
      jaccard: [80.19, 1.64]
      preferential-attachment: [74.79, 2.04]
      adamic-adar: [86.95, 1.4]
      resource-allocation: [87.49, 1.41]
      katz: [86.34, 1.89]
      pagerank: [90.32, 1.49]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: power
    repeats: 10
    published:
      common-neighbours: [58.8, 0.88]
      jaccard: [58.79, 0.88]
      preferential-attachment: [44.33, 1.02]
      adamic-adar: [58.79, 0.88]
      resource-allocation: [58.79, 0.88]
      katz: [65.39, 1.59]
      pagerank: [66.0, 1.59]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: router
    repeats: 10
    published:
      common-neighbours: [56.43, 0.52]
      jaccard: [56.4, 0.52]
      preferential-attachment: [47.58, 1.47]
      adamic-adar: [56.43, 0.51]
      resource-allocation: [56.43, 0.51]
      katz: [38.62, 1.35]
      pagerank: [38.76, 1.39]
  - name: Table 1
    rule: mean
    metric: auc
    dataset: ecoli
    repeats: 10
    published:
      common-neighbours: [93.71, 0.39]
      jaccard: [81.31, 0.61]
      preferential-attachment: [91.82, 0.58]
      adamic-adar: [95.36, 0.34]
      resource-allocation: [95.95, 0.35]
      katz: [93.5, 0.44]
      pagerank: [95.57, 0.44]
