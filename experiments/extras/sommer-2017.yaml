# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Sommer, Fouss and Saerens' modularity-driven clustering
description: >-
  Modularity chooses the number of clusters for each method on each graph. The numbers are quoted second-hand, from the tests of
  the package pygkernels, and come without standard deviations. We have seen only the paper's abstract. So the parameters, the
  numbers of clusters to try, the starts and the repeats are our guess.
paper:
  title: Modularity-driven kernel k-means for community detection
  authors: Sommer, Fouss and Saerens
catalog-groups: true

# Those of the authors' earlier paper, as pygkernels takes them. The abstract says that modularity chose these too.
methods:
  sigmoid-ct: 22
  sigmoid-corrected-ct: 26
  fe: 0.1
  rsp: 0.03
  log-forest: 1
  sp:

datasets:
  - news-2cl-1
  - news-2cl-2
  - news-2cl-3
  - news-3cl-1
  - news-3cl-2
  - news-3cl-3
  - news-5cl-1
  - news-5cl-2
  - news-5cl-3
  - football
  - karate
  - polblogs

clusters: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
tune-per-graph: true
tune-by: modularity
choose-start-by: modularity
metrics: [nmi, ami]

# As in extras/sommer-2016.
starts: nodes
test: welch

claims:
  - name: Quoted NMI
    rule: mean
    dataset: news-2cl-1
    published: { sigmoid-ct: 60.8, sigmoid-corrected-ct: 63.8, fe: 58.4, rsp: 58.1, log-forest: 24.3, sp: 43.4 }
  - name: Quoted NMI
    rule: mean
    dataset: news-2cl-2
    published: { sigmoid-ct: 35.6, sigmoid-corrected-ct: 39.6, fe: 35.9, rsp: 34.6, log-forest: 12.3, sp: 29.6 }
  - name: Quoted NMI
    rule: mean
    dataset: news-2cl-3
    published: { sigmoid-ct: 57.9, sigmoid-corrected-ct: 58.4, fe: 59.0, rsp: 59.8, log-forest: 55.3, sp: 61.6 }
  - name: Quoted NMI
    rule: mean
    dataset: news-3cl-1
    published: { sigmoid-ct: 69.7, sigmoid-corrected-ct: 70.6, fe: 70.2, rsp: 69.6, log-forest: 47.1, sp: 66.0 }
  - name: Quoted NMI
    rule: mean
    dataset: news-3cl-2
    published: { sigmoid-ct: 65.6, sigmoid-corrected-ct: 68.9, fe: 71.1, rsp: 70.6, log-forest: 34.3, sp: 57.2 }
  - name: Quoted NMI
    rule: mean
    dataset: news-3cl-3
    published: { sigmoid-ct: 64.2, sigmoid-corrected-ct: 60.5, fe: 68.1, rsp: 67.8, log-forest: 25.5, sp: 72.0 }
  - name: Quoted NMI
    rule: mean
    dataset: news-5cl-1
    published: { sigmoid-ct: 64.1, sigmoid-corrected-ct: 64.3, fe: 64.8, rsp: 65.1, log-forest: 27.3, sp: 61.4 }
  - name: Quoted NMI
    rule: mean
    dataset: news-5cl-2
    published: { sigmoid-ct: 61.6, sigmoid-corrected-ct: 63.0, fe: 64.3, rsp: 63.3, log-forest: 21.4, sp: 59.6 }
  - name: Quoted NMI
    rule: mean
    dataset: news-5cl-3
    published: { sigmoid-ct: 57.3, sigmoid-corrected-ct: 62.4, fe: 61.5, rsp: 57.1, log-forest: 33.7, sp: 48.0 }
  - name: Quoted NMI
    rule: mean
    dataset: football
    published: { sigmoid-ct: 90.8, sigmoid-corrected-ct: 88.9, fe: 88.4, rsp: 88.4, log-forest: 42.4, sp: 81.2 }
  - name: Quoted NMI
    rule: mean
    dataset: karate
    published: { sigmoid-ct: 83.2, sigmoid-corrected-ct: 72.4, fe: 83.8, rsp: 83.2, log-forest: 86.6, sp: 100.0 }
  - name: Quoted NMI
    rule: mean
    dataset: polblogs
    published: { sigmoid-ct: 55.6, sigmoid-corrected-ct: 55.6, fe: 56.7, rsp: 56.8, log-forest: 55.0, sp: 54.9 }
