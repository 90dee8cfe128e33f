kind: triangle-inequality
methods:
  sp: null
datasets:
  - { file: ../../arcs.csv, directed: true, name: arcs }
seed: 1
