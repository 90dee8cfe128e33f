# yaml-language-server: $schema=../../manifest.schema.json
kind: link-prediction
title: The paper's distances in link prediction
description: >-
  The comparison that the paper names as its next step. Its four distances are tuned over the ranges of its own grids, beside the
  five local scores, and beside Katz and PageRank with as many values.

methods:
  rsp: { log: [1e-4, 20], points: 8 }
  fe: { log: [1e-4, 100], points: 8 }
  log-forest: { log: [1e-2, 500], points: 8 }
  sp-ct: { linear: [0, 1], points: 8 }
  katz: [0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99]
  pagerank: [0.01, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99]
  common-neighbours:
  jaccard:
  preferential-attachment:
  adamic-adar:
  resource-allocation:

datasets: [usair, netscience, polblogs-links, yeast, celegans, power, router, ecoli]
