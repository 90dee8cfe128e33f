# yaml-language-server: $schema=../manifest.schema.json
kind: classification
title: The paper's distances under three classifiers
description: >-
  The paper finds RSP the worst of its four distances in propagating 1-NN. Here the same distances, grids and folds also serve
  the sum of similarities and a linear SVM on five eigenvectors, to see whether that result is peculiar to 1-NN.

catalog-groups: true

methods:
  rsp: { values: { log: [1e-4, 20] }, label: RSP 1-NN }
  fe: { values: { log: [1e-4, 100] }, label: FE 1-NN }
  log-forest: { values: { log: [1e-2, 500] }, label: logFor 1-NN }
  sp-ct: { values: { linear: [0, 1] }, label: SP-CT 1-NN }
  rsp-sum: { method: rsp, classifier: sum-of-similarities, label: RSP sum }
  fe-sum: { method: fe, classifier: sum-of-similarities, label: FE sum }
  log-forest-sum: { method: log-forest, classifier: sum-of-similarities, label: logFor sum }
  sp-ct-sum: { method: sp-ct, classifier: sum-of-similarities, label: SP-CT sum }
  rsp-svm: { method: rsp, classifier: svm, label: RSP SVM }
  fe-svm: { method: fe, classifier: svm, label: FE SVM }
  log-forest-svm: { method: log-forest, classifier: svm, label: logFor SVM }
  sp-ct-svm: { method: sp-ct, classifier: svm, label: SP-CT SVM }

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

repeats: 5

# The paper's choices, which are not the defaults.
classifier: propagating-1-nn
ties: first
test: welch
