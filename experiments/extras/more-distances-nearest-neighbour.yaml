# yaml-language-server: $schema=../manifest.schema.json
kind: nearest-neighbour
title: Classification with four more distances
description: The four distances that the paper names but does not test, beside its own.
seed: 1
catalog-groups: true

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
  surprisal: { log: [1e-4, 100], points: 20 }
  amplified-commute:
  walk: { linear: [0.025, 0.975], points: 20 }
  communicability: { log: [1e-4, 1], points: 20 }    # it overflows above 1.18 on webkb-wisconsin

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
  - webkb-cornell
  - webkb-texas
  - webkb-washington
  - webkb-wisconsin

# The paper's choices, which are not the defaults.
ties: first
test: welch
