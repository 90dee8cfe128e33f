# yaml-language-server: $schema=../manifest.schema.json
# Needs a `python` with NumPy and SciPy.
kind: clustering
title: A diffusion map beside three built-in methods

methods:
  diffusion:
    command: [python, diffusion.py, "{graph}", "{steps}", "{dimensions}", "{out}"]
    depends-on: []    # no file but the script, so its results can be cached
    returns: vectors
    parameters: { steps: [1, 4, 16, 64], dimensions: [2, 4, 8, 16] }
    label: Diffusion
  fe:
  log-heat:
  sigmoid-ct:

datasets: [karate, dolphins, polbooks, football]
tune-per-graph: true
