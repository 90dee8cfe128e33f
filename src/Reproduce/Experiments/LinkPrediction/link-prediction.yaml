# Each repeat hides some edges. A method sees the rest, and should score the hidden ones above pairs that have no edge.
kind: link-prediction
title: Finding the hidden edges of an LFR graph
seed: 1
methods:                                  # `reproduce list` shows them all
  fe: { log: [1e-3, 10], points: 5 }      # a grid, a list or one value. Further hidden edges choose among several
  pagerank: [0.5, 0.9, 0.99]
  resource-allocation:                    # three baselines
  common-neighbours:
  preferential-attachment:
datasets:
  # - my-graph.csv                        # paths start from this file's folder. No labels are needed
  # - { file: train.csv, split: { validation: valid.csv, test: test.csv } }    # with `splits: given`
  - name: benchmark
    lfr: { nodes: 300, average-degree: 10, max-degree: 30, mixing: 0.2, min-community: 15, max-community: 40 }
held-out: 0.1                             # the share of the edges that is hidden
keep-connected: false                     # true hides no edge whose loss would split the graph
non-edges: uniform                        # or by-degree, where knowing the degrees alone earns little
metrics: [auc, average-precision]         # or mrr, or hits@K for any K
repeats: 10
top-pairs: 100                            # pairs.csv gets each method's best guesses at new edges
