kind: clustering
methods:
  fe: [0.1, 1]
  mine: { command: [sh, hops.sh, "{graph}", "{out}"], label: Mine, returns: distances, symbol: x, timeout: 3600, folder: ../.. }
tune-on: blocks
datasets:
  - { name: blocks, block-model: { sizes: [6, 6], inside: 0.8 }, vary: { between: [0.1, 0.3] }, draws: 2, tuning-draws: 1 }
  - { name: bare, edges: [[a, b], [b, c], [a, c], [c, d], [d, e], [e, f], [d, f]] }
clusters: 2
repeats: 2
claims:
  - { name: Alike, rule: agree, published: [fe, mine] }
  - { name: Mean, rule: mean, dataset: blocks-0.1, published: { mine: 100 }, repeats: 20 }
seed: 1
restarts: 20
metrics: [nmi]
test: welch
significance: 0.05
