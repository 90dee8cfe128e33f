kind: degree-limit
methods:
  rsp: [0.1, 1]
  fe: [0.1, 1]
  sp: null
datasets:
  - { name: barbell, edges: [[a, b, 2], [a, c, 1.5], [b, c], [b, d, 3], [c, d, 0.7], [d, e, 0.3], [e, f, 1.2], [e, g, 2.5], [f, g, 0.9], [f, h, 1.7], [g, h, 1.1]], labels: { a: left, b: left, c: left, d: left, e: right, f: right, g: right } }
seed: 1
