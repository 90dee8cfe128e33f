# yaml-language-server: $schema=../manifest.schema.json
kind: triangle-inequality
title: How often RSP breaks the triangle inequality
description: The paper says that RSP is no metric. Here every triple of nodes is checked, with FE as a control.

catalog-groups: true

methods:
  rsp: { log: [1e-4, 20], points: 20 }
  fe: { log: [1e-4, 20], points: 20 }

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
