kind: seed-sweep
seeds: 2
seed: 1
manifests: [own/manifest.yaml]
