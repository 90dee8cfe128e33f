# yaml-language-server: $schema=../manifest.schema.json
# Needs a `python` with NumPy and SciPy.
kind: clustering
title: A heat kernel beside the paper's methods

methods:
  heat:
    command: [python, heat.py, "{graph}", "{parameter}", "{out}"]
    depends-on: []    # no file but the script, so its results can be cached
    returns: kernel
    values: { log: [1, 30], points: 8 }
    label: Heat
    symbol: t
  # The grid points that the paper's Table 1 prints rounded.
  rsp: 0.01706
  fe: 0.06952
  log-forest: 0.9517
  sp-ct: 1
  sigmoid-ct: 26.37

tune-on: news-tuning
datasets: [news-2cl-1, news-2cl-2, news-2cl-3, news-3cl-1, news-3cl-2, news-3cl-3, news-5cl-1, news-5cl-2, news-5cl-3]
