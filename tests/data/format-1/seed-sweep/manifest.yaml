kind: seed-sweep
seeds: 2
manifests: [extended-triangle]
set: ["only.methods=[fe]"]
seed: 1
