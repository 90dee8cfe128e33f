# A few nodes keep their class, and a classifier predicts that of the others.
kind: classification
title: Labelling an LFR graph from five nodes of each class
seed: 1
classifier: sum-of-similarities             # or propagating-1-nn, or svm
methods:                                    # `reproduce list` shows them all
  fe: { log: [1e-3, 10], points: 9 }        # a grid, a list or one value
  forest: [0.1, 1, 10]
  sp:
  label-spreading:                          # a baseline, on its default grid
  fe-svm: { method: fe, classifier: svm, c: [0.1, 1, 10], label: FE with SVM }
datasets:
  # - { file: my-graph.csv, labels: my-classes.csv, split: my-split.csv }    # with `splits: given`
  - name: benchmark
    lfr: { nodes: 300, average-degree: 10, max-degree: 30, mixing: 0.3, min-community: 40, max-community: 80 }
splits: { per-class: 5, validation: 50 }    # or folds, or given. The validation nodes choose each method's values
metrics: [accuracy, macro-f1]
repeats: 20
