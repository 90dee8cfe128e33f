# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Clustering as communities dissolve
description: The larger LFR's mixing, the more of each node's edges leave its community.

methods: [rsp, fe, log-forest, sp-ct, sigmoid-ct]
tune-on: lfr    # on other draws than those that are scored
datasets:
  - name: lfr
    title: LFR
    lfr: { nodes: 200, average-degree: 10, max-degree: 30, min-community: 20, max-community: 50 }
    vary: { mixing: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7] }
    draws: 10
    tuning-draws: 1

repeats: 5      # on each draw
