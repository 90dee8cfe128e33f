# The share of triples of nodes in which a detour is shorter than the direct way.
kind: triangle-inequality
title: Broken triangles
seed: 1

methods:
  rsp: { log: [1e-3, 10], points: 13 }
  fe: { log: [1e-3, 10], points: 13 }    # a metric, as a control

datasets:
  # - { file: my-graph.csv }
  - { name: blocks, block-model: { sizes: [30, 30], inside: 0.3, between: 0.03 } }
