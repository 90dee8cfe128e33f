kind: clustering
title: Newsgroups clustering
description: "Kernel k-means looks for the topics in graphs of documents. Each method's parameter is tuned on one graph, and then held fixed on nine others."
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: "Ilkka Kivimäki, Masashi Shimbo and Marco Saerens"
  url: "https://arxiv.org/abs/1212.1666"
order: 4
seed: 1
numbering:
  tuned-parameters: Table 1
  scores: Table 2
methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
  sigmoid-ct: { log: [1e-2, 1e3], points: 20 }
tune-on: news-tuning
datasets: [news-2cl-1, news-2cl-2, news-2cl-3, news-3cl-1, news-3cl-2, news-3cl-3, news-5cl-1, news-5cl-2, news-5cl-3]
restarts: 20
repeats: 20
starts: nodes
ties: first
test: welch
claims:
  - { name: Table 1, rule: tuned, metric: nmi, published: { rsp: 0.02, fe: 0.07, log-forest: 0.95, sp-ct: 1, sigmoid-ct: 26 } }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-2cl-1, published: { rsp: [84.5, 0.00], fe: [80.7, 1.09], log-forest: [83.1, 1.47], sp-ct: [65.2, 0.59], sigmoid-ct: [81.6, 0.00] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-2cl-2, published: { rsp: [58.7, 0.38], fe: [58.7, 1.74], log-forest: [58.8, 1.94], sp-ct: [51.2, 0.46], sigmoid-ct: [56.8, 2.18] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-2cl-3, published: { rsp: [81.0, 0.00], fe: [81.1, 0.00], log-forest: [75.0, 1.13], sp-ct: [85.9, 0.00], sigmoid-ct: [79.6, 0.00] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-3cl-1, published: { rsp: [76.6, 0.00], fe: [76.2, 0.00], log-forest: [75.4, 0.72], sp-ct: [74.2, 0.28], sigmoid-ct: [77.3, 0.00] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-3cl-2, published: { rsp: [77.0, 0.00], fe: [78.3, 0.83], log-forest: [75.5, 1.42], sp-ct: [62.6, 0.51], sigmoid-ct: [73.0, 0.00] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-3cl-3, published: { rsp: [76.5, 0.28], fe: [77.0, 0.50], log-forest: [74.4, 1.57], sp-ct: [71.5, 0.50], sigmoid-ct: [75.9, 0.43] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-5cl-1, published: { rsp: [69.6, 0.15], fe: [69.0, 0.66], log-forest: [60.4, 3.43], sp-ct: [68.1, 0.43], sigmoid-ct: [66.8, 0.16] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-5cl-2, published: { rsp: [64.0, 0.42], fe: [64.6, 0.34], log-forest: [58.7, 3.49], sp-ct: [59.6, 0.59], sigmoid-ct: [60.4, 1.36] }, repeats: 20 }
  - { name: Table 2, rule: mean, metric: nmi, dataset: news-5cl-3, published: { rsp: [61.2, 0.71], fe: [61.6, 0.87], log-forest: [57.3, 2.77], sp-ct: [47.8, 0.92], sigmoid-ct: [57.3, 0.46] }, repeats: 20 }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-2cl-1, published: [rsp] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-2cl-2, published: [rsp, fe, log-forest] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-2cl-3, published: [sp-ct] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-3cl-1, published: [sigmoid-ct] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-3cl-2, published: [fe] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-3cl-3, published: [fe] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-5cl-1, published: [rsp] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-5cl-2, published: [fe] }
  - { name: Table 2 bold, rule: best, metric: nmi, dataset: news-5cl-3, published: [rsp, fe] }
  - { name: Similar clusters, rule: agree, published: [rsp, fe] }
  - { name: Merged classes, rule: merged, dataset: news-5cl-2, published: { rsp: [1, 2], fe: [1, 2], log-forest: [1, 2], sp-ct: [1, 2], sigmoid-ct: [1, 2] } }
tune-per-graph: false
clusterer: k-means
choose-start-by: inertia
clip-eigenvalues: false
metrics: [nmi]
significance: 0.05
