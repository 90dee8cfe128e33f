kind: clustering
paper:
  title: A paper
  authors: Its authors
  url: "https://example.org/paper"
methods:
  fe: [0.3, 0.5, 1]
  sp: null
tune-on:
  name: practice
  block-model: { sizes: [12, 12, 12], inside: 0.5, between: 0.1 }
datasets:
  - { name: blocks, block-model: { sizes: [12, 12, 12], inside: 0.5, between: 0.1 } }
restarts: 2
repeats: 4
claims:
  - { name: A, rule: tuned, published: { fe: 0.3 } }
  - { name: B, rule: mean, published: { fe: [60, 10] }, repeats: 20 }
seed: 2
metrics: [nmi]
test: welch
significance: 0.05
