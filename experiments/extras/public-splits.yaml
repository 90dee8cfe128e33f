# yaml-language-server: $schema=../manifest.schema.json
kind: classification
title: The public splits of Cora and Citeseer
description: Five measures on the whole graphs, without the nodes' features. The validation nodes choose each one's value.

splits: given
methods:
  forest: { log: [1e-2, 500], points: 10 }
  pagerank: { linear: [0.09, 0.99], points: 10 }
  log-forest: { log: [1e-2, 500], points: 10 }
  fe: { log: [1e-4, 10], points: 10 }
  rsp: { log: [1e-4, 10], points: 10 }
datasets: [cora, citeseer]
