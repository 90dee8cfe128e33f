kind: distance-ratio
title: The extended triangle
description: "Node 2 has a pendant neighbour, 1, and two neighbours in a triangle. Commute time puts the pendant one half as far again, and the shortest path puts all three equally far. The families differ in the way between."
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: "Ilkka Kivimäki, Masashi Shimbo and Marco Saerens"
  url: "https://arxiv.org/abs/1212.1666"
order: 2
numbering:
  ratio: Figure 2
methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 20], points: 20 }
  p-resistance: { linear: [2, 1], points: 20 }
  log-forest: { log: [500, 1e-2], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
datasets:
  - { name: extended-triangle, title: The extended triangle, edges: [[1, 2], [2, 3], [2, 4], [3, 4]] }
numerator: [1, 2]
denominator: [2, 3]
claims:
  - { name: Figure 2, rule: curve, published: { rsp: { from: 1.5, to: 1, monotone: false }, fe: { from: 1.5, to: 1, monotone: false }, p-resistance: { from: 1.5, to: 1, monotone: true }, log-forest: { from: 1.5, to: 1, monotone: true }, sp-ct: { from: 1.5, to: 1, monotone: true } } }
seed: 1
