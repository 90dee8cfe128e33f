kind: link-prediction
methods:
  forest: { log: [1e-2, 500], points: 20 }
  jaccard: null
datasets:
  - { file: ../../graph.csv, name: graph }
seed: 1
held-out: 0.1
keep-connected: false
repeats: 10
metrics: [auc]
top-pairs: 100
test: welch
significance: 0.05
