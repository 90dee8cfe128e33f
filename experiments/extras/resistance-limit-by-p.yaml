# yaml-language-server: $schema=../manifest.schema.json
kind: degree-limit
title: p-resistance on growing graphs
description: >-
  The paper cites the result that some p between 1 and 2 escapes the degeneration of resistance.
  These are the three smallest graphs of resistance-limit, as p-resistance is slow.
seed: 1

methods:
  resistance:
  p-resistance: [1.25, 1.5, 1.75]

datasets:
  - { name: cube-125, geometric: { nodes: 125, dimensions: 3, radius: 0.3 } }
  - { name: cube-250, geometric: { nodes: 250, dimensions: 3, radius: 0.3 } }
  - { name: cube-500, geometric: { nodes: 500, dimensions: 3, radius: 0.3 } }

claims:
  - name: p-resistance is less tied to the degrees
    rule: above
    dataset: cube-500
    metric: correlation
    published: { higher: [resistance], lower: [p-resistance] }
