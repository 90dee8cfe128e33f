kind: nearest-neighbour
methods:
  fe: [0.1, 1]
  sp: null
datasets:
  - { name: blocks, block-model: { sizes: [12, 12], inside: 0.5, between: 0.1 } }
folds: 2
rates: [0.5]
repeats: 3
seed: 1
test: welch
significance: 0.05
