# yaml-language-server: $schema=../manifest.schema.json
kind: seed-sweep
title: The paper under ten seeds
description: How much each verdict owes to luck.
paper:
  title: Developments in the theory of randomized shortest paths with a comparison of graph node distances
  authors: Ilkka Kivimäki, Masashi Shimbo and Marco Saerens
  url: https://arxiv.org/abs/1212.1666
seed: 1
seeds: 10
manifests: [lfr-visualization, extended-triangle, hub-graph, newsgroups-clustering, nearest-neighbour]
