# A picture of the graph for each distance, by classical multidimensional scaling.
kind: embedding
title: Three blocks in the plane
seed: 1

methods:          # one panel for each value
  sp:
  ct:
  fe: [0.05, 1]

datasets:
  # - { file: my-graph.gml, labels: group }    # labels are optional, and give the markers
  - { name: blocks, block-model: { sizes: [40, 40, 40], inside: 0.2, between: 0.02 } }
