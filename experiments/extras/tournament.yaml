# yaml-language-server: $schema=../manifest.schema.json
kind: clustering
title: Fifteen measures, each tuned on each graph
description: After Ivashkin and Chebotarev, with the k-means of their later code.
seed: 1

methods:
  katz: &share { linear: [0.07, 0.93], points: 14 }
  walk: *share
  pagerank: *share
  log-pagerank: *share
  forest: &time { log: [0.036, 7], points: 14 }
  log-forest: *time
  heat: *time
  log-heat: *time
  normalised-heat: *time
  log-normalised-heat: *time
  communicability: *time
  log-communicability: *time
  sigmoid-ct: *time
  rsp: &beta { log: [0.07, 14], points: 14 }
  fe: *beta

datasets: [karate, dolphins, polbooks, football, polblogs]
tune-per-graph: true
metrics: [ari]
starts: [nodes, partition, k-means++]
choose-start-by: modularity
restarts: 18
repeats: 7
ties: first
test: welch
