# yaml-language-server: $schema=../../manifest.schema.json
kind: link-prediction
title: Aiyappa and others' local scores, with non-edges by degree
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
non-edges: by-degree
repeats: 20
top-pairs: 0

claims:
  - name: Published AUC
    rule: mean
    dataset: celegans
    repeats: 5
    published:
      common-neighbours: 72.55
      jaccard: 74.53
      adamic-adar: 73.97
      resource-allocation: 74.49
      preferential-attachment: 51.0
  - name: Published AUC
    rule: mean
    dataset: football
    repeats: 5
    published:
      common-neighbours: 84.61
      jaccard: 86.01
      adamic-adar: 84.55
      resource-allocation: 84.52
      preferential-attachment: 31.93
  - name: Published AUC
    rule: mean
    dataset: polbooks
    repeats: 5
    published:
      common-neighbours: 83.71
      jaccard: 85.09
      adamic-adar: 84.54
      resource-allocation: 84.85
      preferential-attachment: 46.03
  - name: Published AUC
    rule: mean
    dataset: polblogs-links
    repeats: 5
    published:
      common-neighbours: 75.02
      jaccard: 76.7
      adamic-adar: 75.17
      resource-allocation: 74.93
      preferential-attachment: 54.62
