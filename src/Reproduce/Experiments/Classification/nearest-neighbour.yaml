# Propagating 1-NN with each distance. Inner cross-validation picks the parameters, so one graph is enough.
kind: nearest-neighbour
title: Labelling an LFR graph
seed: 1

methods:                                  # `reproduce list` shows them all
  rsp: { log: [1e-3, 10], points: 9 }     # a grid, a list or one value
  fe:                                     # nothing: the default grid
  log-forest: [0.1, 1, 10]
  sp:
  label-spreading: { classifier: sum-of-similarities }    # a baseline, with its own classifier

datasets:
  # - { file: my-graph.csv, labels: my-classes.csv }    # paths start from this file's folder
  # - { file: my-graph.gml, labels: group }             # labels from a node attribute
  - name: benchmark
    lfr: { nodes: 200, average-degree: 10, max-degree: 30, mixing: 0.25, min-community: 30, max-community: 60 }

rates: [0.1, 0.3, 0.5, 0.7, 0.9]   # the shares of nodes that keep their label
folds: 10
repeats: 20
