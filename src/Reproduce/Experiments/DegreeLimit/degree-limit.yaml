# How nearly each distance is a multiple of 1/d_s + 1/d_t, which says nothing of a graph's shape.
kind: degree-limit
title: Distances on growing graphs
seed: 1

methods:
  resistance:
  fe: 1

datasets:    # of different sizes
  - { name: small, geometric: { nodes: 100, radius: 0.4 } }
  - { name: medium, geometric: { nodes: 200, radius: 0.4 } }
  - { name: large, geometric: { nodes: 400, radius: 0.4 } }
