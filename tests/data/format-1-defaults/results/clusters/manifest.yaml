kind: clustering
methods:
  log-forest: { log: [1e-2, 500], points: 20 }
  sp: null
tune-per-graph: true
datasets:
  - { file: ../../graph.csv, labels-file: ../../classes.csv, name: graph }
claims:
  - { name: Guess, rule: best, published: [log-forest] }
seed: 1
restarts: 20
repeats: 20
metrics: [nmi]
test: welch
significance: 0.05
