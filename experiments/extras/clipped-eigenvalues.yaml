# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Kernels without their negative eigenvalues
description: >-
  The paper says that setting the kernels' negative eigenvalues to zero hardly changes its results. This is its Table 2,
  with each method once as it is and once so clipped, from the same starts.
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: Ilkka Kivimäki, Masashi Shimbo and Marco Saerens
  url: https://arxiv.org/abs/1212.1666
seed: 1

# The grid points that the paper's Table 1 prints rounded.
methods:
  rsp: 0.01706
  rsp-clipped: { method: rsp, clip-eigenvalues: true, label: RSP clipped }
  fe: 0.06952
  fe-clipped: { method: fe, clip-eigenvalues: true, label: FE clipped }
  log-forest: 0.9517
  log-forest-clipped: { method: log-forest, clip-eigenvalues: true, label: logFor clipped }
  sp-ct: 1
  sp-ct-clipped: { method: sp-ct, clip-eigenvalues: true, label: SP-CT clipped }
  sigmoid-ct: 26.37
  sigmoid-ct-clipped: { method: sigmoid-ct, clip-eigenvalues: true, label: SigCT clipped }

datasets: [news-2cl-1, news-2cl-2, news-2cl-3, news-3cl-1, news-3cl-2, news-3cl-3, news-5cl-1, news-5cl-2, news-5cl-3]
restarts: 20
repeats: 20

# The paper's choices, which are not the defaults.
starts: nodes
test: welch

claims:
  - { name: Clipping RSP, rule: agree, published: [rsp, rsp-clipped] }
  - { name: Clipping FE, rule: agree, published: [fe, fe-clipped] }
  - { name: Clipping logFor, rule: agree, published: [log-forest, log-forest-clipped] }
  - { name: Clipping SP-CT, rule: agree, published: [sp-ct, sp-ct-clipped] }
  - { name: Clipping SigCT, rule: agree, published: [sigmoid-ct, sigmoid-ct-clipped] }
