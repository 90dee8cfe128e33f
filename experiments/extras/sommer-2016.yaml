# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Sommer, Fouss and Saerens' clustering
description: >-
  Six methods at that paper's parameters, on the nine Newsgroups graphs and three classic ones. Its numbers are quoted
  second-hand, from the tests of the package pygkernels, and come without standard deviations. We have not seen the paper
  itself, so the starts and repeats are those of Kivimäki, Shimbo and Saerens.
paper:
  title: Comparison of graph node distances on clustering tasks
  authors: Sommer, Fouss and Saerens
seed: 1
catalog-groups: true

methods:
  sigmoid-corrected-ct: 26
  fe: 0.1
  log-forest: 1
  rsp: 0.03
  sigmoid-ct: 22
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

restarts: 20
repeats: 20

# As in Kivimäki, Shimbo and Saerens' paper.
starts: nodes
test: welch

claims:
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-2cl-1
    published: { sigmoid-corrected-ct: 79.44, fe: 80.5, log-forest: 83.81, rsp: 79.66, sigmoid-ct: 81.74, sp: 65.4 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-2cl-2
    published: { sigmoid-corrected-ct: 58.19, fe: 59.09, log-forest: 58.44, rsp: 57.97, sigmoid-ct: 55.23, sp: 51.59 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-2cl-3
    published: { sigmoid-corrected-ct: 75.77, fe: 81.07, log-forest: 74.82, rsp: 79.62, sigmoid-ct: 78.57, sp: 85.92 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-3cl-1
    published: { sigmoid-corrected-ct: 77.85, fe: 78.1, log-forest: 75.3, rsp: 78.1, sigmoid-ct: 77.3, sp: 74.26 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-3cl-2
    published: { sigmoid-corrected-ct: 76.16, fe: 79.68, log-forest: 75.85, rsp: 77.61, sigmoid-ct: 72.82, sp: 62.46 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-3cl-3
    published: { sigmoid-corrected-ct: 74.55, fe: 77.07, log-forest: 74.87, rsp: 73.0, sigmoid-ct: 76.27, sp: 72.03 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-5cl-1
    published: { sigmoid-corrected-ct: 67.01, fe: 69.22, log-forest: 61.43, rsp: 70.78, sigmoid-ct: 66.58, sp: 68.15 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-5cl-2
    published: { sigmoid-corrected-ct: 61.77, fe: 64.01, log-forest: 59.77, rsp: 62.43, sigmoid-ct: 61.54, sp: 59.7 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: news-5cl-3
    published: { sigmoid-corrected-ct: 62.69, fe: 60.65, log-forest: 57.29, rsp: 57.5, sigmoid-ct: 57.12, sp: 48.01 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: football
    published: { sigmoid-corrected-ct: 79.28, fe: 90.61, log-forest: 90.28, rsp: 90.92, sigmoid-ct: 81.15, sp: 85.75 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: karate
    published: { sigmoid-corrected-ct: 100, fe: 100, log-forest: 100, rsp: 100, sigmoid-ct: 100, sp: 100 }
  - name: Quoted NMI
    rule: mean
    metric: nmi
    dataset: polblogs
    published: { sigmoid-corrected-ct: 55.25, fe: 58.13, log-forest: 58.11, rsp: 58.15, sigmoid-ct: 57.57, sp: 56.05 }
