# yaml-language-server: $schema=../../manifest.schema.json
kind: nearest-neighbour
title: The paper's classification beside label spreading
description: >-
  The paper's distances, grids and folds, in propagating 1-NN. Label spreading is tuned on the same inner folds, and classifies
  by the sum of similarities, as its authors do.
catalog-groups: true

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 100], points: 20 }
  log-forest: { log: [1e-2, 500], points: 20 }
  sp-ct: { linear: [0, 1], points: 20 }
  label-spreading: { classifier: sum-of-similarities }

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
