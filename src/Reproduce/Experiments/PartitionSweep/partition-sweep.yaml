# Which of two sides 2-means puts a node on, as each parameter moves.
kind: partition-sweep
title: A go-between

methods:
  fe: { log: [1e-4, 20], points: 20 }
  log-forest: { log: [500, 1e-2], points: 20 }    # a grid may run downwards

datasets:
  - name: two-groups
    edges: [[a, b], [a, c], [b, c], [a, m], [b, m], [c, m], [m, x], [m, y], [x, y]]

node: m            # the node to follow
between: [a, x]    # one node from each side
