# One pair's distance over another's, as each parameter moves.
kind: distance-ratio
title: A kite

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 20], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }

datasets:
  - name: kite
    edges: [[tail, a], [a, b], [a, c], [b, c], [b, d], [c, d, 2]]    # a third number is a weight

numerator: [tail, a]
denominator: [a, b]
