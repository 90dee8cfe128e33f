# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Logarithmic measures against plain ones
description: >-
  Six plain measures and their logarithmic forms, each tuned on each graph over a grid of 20 values. Each is clustered by
  k-means, and by Ward as in that paper. Its finding is taken from its abstract, and the graphs and grids are ours.
paper:
  title: Do logarithmic proximity measures outperform plain ones in graph clustering?
  authors: Ivashkin and Chebotarev
  url: https://arxiv.org/abs/1605.01046
seed: 1
catalog-groups: true

methods:
  katz: { linear: [0.025, 0.975] }
  walk: { linear: [0.025, 0.975] }
  forest: { log: [1e-2, 500] }
  log-forest: { log: [1e-2, 500] }
  communicability: { log: [1e-4, 1] }
  log-communicability: { log: [1e-3, 10] }
  heat: { log: [1e-3, 10] }
  log-heat: { log: [1e-3, 10] }
  normalised-heat: { log: [0.03, 30] }
  log-normalised-heat: { log: [0.03, 30] }
  pagerank: { linear: [0.025, 0.975] }
  log-pagerank: { linear: [0.025, 0.975] }
  katz-ward: { method: katz, clusterer: ward, label: Katz Ward }
  walk-ward: { method: walk, clusterer: ward, label: Walk Ward }
  forest-ward: { method: forest, clusterer: ward, label: For Ward }
  log-forest-ward: { method: log-forest, clusterer: ward, label: logFor Ward }
  communicability-ward: { method: communicability, clusterer: ward, label: Comm Ward }
  log-communicability-ward: { method: log-communicability, clusterer: ward, label: logComm Ward }
  heat-ward: { method: heat, clusterer: ward, label: Heat Ward }
  log-heat-ward: { method: log-heat, clusterer: ward, label: logHeat Ward }
  normalised-heat-ward: { method: normalised-heat, clusterer: ward, label: NHeat Ward }
  log-normalised-heat-ward: { method: log-normalised-heat, clusterer: ward, label: logNHeat Ward }
  pagerank-ward: { method: pagerank, clusterer: ward, label: PR Ward }
  log-pagerank-ward: { method: log-pagerank, clusterer: ward, label: logPR Ward }

datasets:
  - name: two-blocks
    title: Two blocks
    group: Block models
    block-model: { sizes: [50, 50], inside: 0.3, between: 0.1 }
    vary: { between: [0.05, 0.1, 0.15] }
  - name: four-blocks
    title: Four blocks
    group: Block models
    block-model: { sizes: [50, 50, 50, 50], inside: 0.3, between: 0.1 }
    vary: { between: [0.05, 0.1, 0.15] }
  - karate
  - dolphins
  - football
  - polbooks
  - polblogs
  - eu-core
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

tune-per-graph: true
metrics: [ari]
starts: [nodes, partition, k-means++]
choose-start-by: modularity
restarts: 18
repeats: 7
ties: first
test: paired

claims:
  - &k-means
    name: With k-means
    rule: mostly-above
    group: Block models
    published:
      walk: katz
      log-forest: forest
      log-communicability: communicability
      log-heat: heat
      log-normalised-heat: normalised-heat
      log-pagerank: pagerank
  - { <<: *k-means, group: Classic }
  - { <<: *k-means, group: Newsgroups }
  - { <<: *k-means, group: WebKB }
  - &ward
    name: With Ward
    rule: mostly-above
    group: Block models
    published:
      walk-ward: katz-ward
      log-forest-ward: forest-ward
      log-communicability-ward: communicability-ward
      log-heat-ward: heat-ward
      log-normalised-heat-ward: normalised-heat-ward
      log-pagerank-ward: pagerank-ward
  - { <<: *ward, group: Classic }
  - { <<: *ward, group: Newsgroups }
  - { <<: *ward, group: WebKB }
