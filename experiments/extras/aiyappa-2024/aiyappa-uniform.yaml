# yaml-language-server: $schema=../../manifest.schema.json
kind: link-prediction
title: Aiyappa and others' local scores, with uniform non-edges
description: >-
  The numbers are from the authors' own file of results, and come without standard deviations. Their code hides a quarter of the
  edges, all outside one fixed spanning tree, in 5 repeats. We keep the graph connected by a new random tree in each of 20.
paper:
  title: Implicit degree bias in the link prediction task
  authors: Aiyappa and others
  url: https://arxiv.org/abs/2405.14985

methods: [common-neighbours, jaccard, adamic-adar, resource-allocation, preferential-attachment]
datasets: [celegans, football, polbooks, polblogs-links]
held-out: 0.25
keep-connected: true
non-edges: uniform
repeats: 20
top-pairs: 0

claims:
  - name: Published AUC
    rule: mean
    dataset: celegans
    repeats: 5
    published:
      common-neighbours: 82.96
      jaccard: 77.85
      adamic-adar: 84.61
      resource-allocation: 84.72
      preferential-attachment: 75.94
  - name: Published AUC
    rule: mean
    dataset: football
    repeats: 5
    published:
      common-neighbours: 85.04
      jaccard: 86.41
      adamic-adar: 84.97
      resource-allocation: 84.94
      preferential-attachment: 32.16
  - name: Published AUC
    rule: mean
    dataset: polbooks
    repeats: 5
    published:
      common-neighbours: 86.59
      jaccard: 85.39
      adamic-adar: 87.04
      resource-allocation: 87.22
      preferential-attachment: 67.78
  - name: Published AUC
    rule: mean
    dataset: polblogs-links
    repeats: 5
    published:
      common-neighbours: 91.94
      jaccard: 87.25
      adamic-adar: 92.24
      resource-allocation: 92.27
      preferential-attachment: 91.34
