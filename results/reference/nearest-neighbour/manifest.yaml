kind: nearest-neighbour
title: Semi-supervised classification
description: "Labels spread from the known nodes, always to the unlabelled node that is nearest to a labelled one. Inner cross-validation picks each method's parameter, and Copeland's method ranks the methods over all graphs."
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: "Ilkka Kivimäki, Masashi Shimbo and Marco Saerens"
  url: "https://arxiv.org/abs/1212.1666"
order: 5
seed: 1
numbering:
  accuracy: Figure 4
  ranking: Table 3
catalog-groups: true
methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
datasets: [news-2cl-1, news-2cl-2, news-2cl-3, news-3cl-1, news-3cl-2, news-3cl-3, news-5cl-1, news-5cl-2, news-5cl-3, webkb-cornell, webkb-texas, webkb-washington, webkb-wisconsin]
rates: [0.1, 0.3, 0.5, 0.7, 0.9]
folds: 10
repeats: 20
ties: first
test: welch
claims:
  - { name: Table 3, rule: ranking, metric: accuracy, rate: 0.1, published: { rsp: -14, fe: -5, log-forest: 11, sp-ct: 8 } }
  - { name: Table 3, rule: ranking, metric: accuracy, rate: 0.3, published: { rsp: -16, fe: 2, log-forest: 17, sp-ct: -3 } }
  - { name: Table 3, rule: ranking, metric: accuracy, rate: 0.5, published: { rsp: -16, fe: 9, log-forest: 18, sp-ct: -11 } }
  - { name: Table 3, rule: ranking, metric: accuracy, rate: 0.7, published: { rsp: -17, fe: 12, log-forest: 20, sp-ct: -15 } }
  - { name: Table 3, rule: ranking, metric: accuracy, rate: 0.9, published: { rsp: -14, fe: 11, log-forest: 21, sp-ct: -18 } }
  - { name: Table 3 overall, rule: ranking, metric: accuracy, published: { rsp: -77, fe: 29, log-forest: 87, sp-ct: -39 } }
classifier: propagating-1-nn
splits: folds
metrics: [accuracy]
significance: 0.05
