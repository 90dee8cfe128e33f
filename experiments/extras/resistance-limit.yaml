# yaml-language-server: $schema=../manifest.schema.json
kind: degree-limit
title: Resistance on growing graphs
description: >-
  The paper cites the result that resistance on a large random geometric graph depends only on the two degrees.
  Here points are added to the unit cube at a fixed radius.
seed: 1

methods:
  resistance:
  fe: [0.001, 0.05, 1]

datasets:
  - { name: cube-125, geometric: { nodes: 125, dimensions: 3, radius: 0.3 } }
  - { name: cube-250, geometric: { nodes: 250, dimensions: 3, radius: 0.3 } }
  - { name: cube-500, geometric: { nodes: 500, dimensions: 3, radius: 0.3 } }
  - { name: cube-1000, geometric: { nodes: 1000, dimensions: 3, radius: 0.3 } }
  - { name: cube-2000, geometric: { nodes: 2000, dimensions: 3, radius: 0.3 } }
  - { name: cube-4000, geometric: { nodes: 4000, dimensions: 3, radius: 0.3 } }
