kind: seed-sweep
seeds: 2
manifests: [../../clustering.yaml]
seed: 1
set: []
