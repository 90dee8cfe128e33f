# Clusters by each distance or kernel, scored against known classes.
kind: clustering
title: Clustering two block models
seed: 1

methods:                                  # `reproduce list` shows them all
  rsp: { log: [1e-3, 10], points: 9 }     # a grid to tune over
  fe: [0.01, 0.1, 1]                      # or a list
  log-forest: 1                           # or a fixed value
  ct:                                     # no parameter
  spectral:                               # two baselines. Leiden chooses its own number of clusters
  leiden:
  # fe-ward: { method: fe, clusterer: ward }    # a variant: the same method with other keys

# Each grid's best value is found on this graph. The name of one of the datasets will also do.
# Or say `tune-per-graph: true` instead, to give each graph its own values.
tune-on: { name: practice, block-model: { sizes: [40, 40, 40], inside: 0.25, between: 0.05 } }

datasets:
  # - { file: my-graph.csv, labels: my-classes.csv }    # paths start from this file's folder
  # - { file: my-graph.gml, labels: group }             # labels from a node attribute
  - { name: easy, block-model: { sizes: [40, 40, 40], inside: 0.25, between: 0.04 } }
  - { name: hard, block-model: { sizes: [40, 40, 40], inside: 0.25, between: 0.08 } }

metrics: [ami, nmi]   # the first one tunes. Unlike NMI, AMI does not reward more clusters
restarts: 20          # one repeat keeps the least inertia of this many starts
repeats: 20           # scores for each mean

# claims:
#   - { name: My table, rule: mean, metric: nmi, dataset: easy, published: { fe: [95.0, 1.2] } }
