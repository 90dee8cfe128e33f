# Runs other manifests under several seeds, and counts how often each of their claims holds.
kind: seed-sweep
title: Does the picture depend on luck?
seed: 1     # the first seed
seeds: 3

manifests:
  - lfr-visualization    # one of the paper's experiments by name, or a file such as mine.yaml

set: [methods.p-resistance=2]    # overrides for those manifests, as --set takes them
