kind: clustering
methods:
  fe: [0.01, 1]
  ward: { method: fe, clusterer: ward, label: FE Ward }
  hops: { starts: [k-means++, partition], choose-start-by: modularity, clip-eigenvalues: true, method: hops, values: null }
datasets:
  - { name: single, block-model: { sizes: [10, 10], inside: 0.5, between: 0.15 } }
  - { name: family, block-model: { sizes: [8, 8, 8], inside: 0.5, between: 0.1 }, draws: 3, tuning-draws: 2 }
clusters: [2, 3]
tune-per-graph: true
tune-by: modularity
metrics: [rand]
restarts: 2
repeats: 2
claims:
  - { name: Values, rule: tuned, dataset: single, published: { fe: 0.01, ward: 1 } }
  - { name: Scores, rule: mean, dataset: single, published: { fe: 90, ward: 90 }, repeats: 20 }
  - { name: Pairs, rule: mostly-above, published: { fe: hops, ward: hops } }
seed: 1
test: welch
significance: 0.05
