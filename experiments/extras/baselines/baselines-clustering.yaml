# yaml-language-server: $schema=../../manifest.schema.json
kind: clustering
title: Table 2 beside spectral clustering and Leiden
description: >-
  The paper's methods, grids and tuning, beside two baselines that have nothing to tune. Spectral clustering gets the same starts
  as the others.

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
  sigmoid-ct: { log: [1e-2, 1e3], points: 20 }
  spectral:
  leiden:

tune-on: news-tuning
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

# The paper's choices, which are not the defaults.
tune-by: nmi
starts: nodes
ties: first
test: welch
