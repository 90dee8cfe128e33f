kind: embedding
title: Visualising an LFR graph
description: "A benchmark graph with four communities is laid out in the plane from each distance. The paper's own draw is not published, so this is another draw with its settings, and a silhouette stands in for the eye."
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: "Ilkka Kivimäki, Masashi Shimbo and Marco Saerens"
  url: "https://arxiv.org/abs/1212.1666"
order: 1
seed: 1
numbering:
  embedding: Figure 1
methods:
  sp: null
  sp-ct: 0.1
  ct: null
  rsp: 0.05
  fe: 0.05
  log-forest: 0.8
  p-resistance: 1.5
datasets:
  - { name: lfr, title: LFR graph, lfr: { nodes: 315, overlapping-nodes: 5, min-community: 80, max-community: 80, mixing: 0.2, degree-exponent: 2, average-degree: 12, max-degree: 160, community-exponent: 1 } }
claims:
  - { name: Figure 1, rule: above, metric: silhouette, published: { higher: [rsp, fe, log-forest, p-resistance], lower: [sp, sp-ct, ct] } }
