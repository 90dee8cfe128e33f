# yaml-language-server: $schema=../manifest.schema.json
kind: nearest-neighbour
title: Classification with p-resistance
description: The 1-NN experiment with the method that the paper left out as too slow.
seed: 1
catalog-groups: true

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
  p-resistance: [1.25, 1.5, 1.8]    # with q = p/(p − 1) a multiple of ¼, the solver needs no pow

datasets:
  - news-2cl-1
  - news-2cl-2
  - news-2cl-3
  - webkb-cornell
  - webkb-texas
  - webkb-washington
  - webkb-wisconsin

# The paper's choices, which are not the defaults.
ties: first
test: welch
