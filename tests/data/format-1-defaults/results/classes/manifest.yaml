kind: classification
methods:
  fe: { log: [1e-4, 100], points: 20 }
  sp: null
datasets:
  - { file: ../../graph.csv, labels-file: ../../classes.csv, name: graph }
seed: 1
rates: [0.1, 0.3, 0.5, 0.7, 0.9]
folds: 10
repeats: 20
test: welch
significance: 0.05
