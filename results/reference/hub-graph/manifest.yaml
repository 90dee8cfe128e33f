kind: partition-sweep
title: A hub between two cliques
description: "Node 5 is joined to every node of a 4-clique and of a 3-clique. Split into two clusters, the graph can put it with either."
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: "Ilkka Kivimäki, Masashi Shimbo and Marco Saerens"
  url: "https://arxiv.org/abs/1212.1666"
order: 3
numbering:
  sweep: Figure 3
methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 20], points: 20 }
  p-resistance: { linear: [2, 1], points: 20 }
  log-forest: { log: [500, 1e-2], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
datasets:
  - { name: hub, title: The hub graph, edges: [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4], [6, 7], [6, 8], [7, 8], [5, 1], [5, 2], [5, 3], [5, 4], [5, 6], [5, 7], [5, 8]] }
node: 5
between: [1, 6]
claims:
  - { name: Figure 3, rule: partitions, published: { rsp: 2, fe: 2, p-resistance: 1, log-forest: 1, sp-ct: 1 } }
seed: 1
restarts: 100
