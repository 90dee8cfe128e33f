# yaml-language-server: $schema=../manifest.schema.json
# Needs a `python` with NumPy and SciPy.
kind: classification
title: Label propagation as a baseline
description: The program is given the training nodes' classes, and returns a class for every node.

methods:
  propagation:
    command: [python, label-propagation.py, "{graph}", "{labels}", "{parameter}", "{out}"]
    depends-on: []    # no file but the script, so its results can be cached
    returns: classes
    values: [0.5, 0.8, 0.9, 0.99]
    symbol: α
    label: Label propagation
  forest: [0.1, 1, 10, 100]
  fe: [0.001, 0.01, 0.1, 1]

datasets: [cora, citeseer]
splits: { per-class: 20, validation: 500 }
