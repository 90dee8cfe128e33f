# yaml-language-server: $schema=../manifest.schema.json
kind: seed-sweep
title: The paper under ten seeds
description: How much each verdict owes to luck.
seed: 1
seeds: 10
manifests: [lfr-visualization, extended-triangle, hub-graph, newsgroups-clustering, nearest-neighbour]
