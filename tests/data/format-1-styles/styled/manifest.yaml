kind: clustering
style:
  width: 3.3
  digits: 2
  deviations: false
  transpose: true
methods:
  fe: { values: 1, colour: navy, method: fe }
  mine: { command: [sh, mine.sh, "{out}"], returns: clusters, symbol: x, timeout: 3600, folder: ../.. }
datasets:
  - { name: triangles, edges: [[a, b], [b, c], [c, a], [c, d], [d, e], [e, f], [f, d], [x, "y"]], largest-component: true, labels: { a: 1, b: 1, c: 1, d: 2, e: 2, f: 2 } }
repeats: 2
claims:
  - { name: FE finds them, rule: mean, dataset: triangles, published: { fe: 100 }, repeats: 20 }
seed: 1
restarts: 20
metrics: [nmi]
test: welch
significance: 0.05
