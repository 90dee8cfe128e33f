# yaml-language-server: $schema=../manifest.schema.json
# Needs a `python` with NetworkX and SciPy.
kind: clustering
title: Louvain as a baseline
description: Louvain chooses the number of clusters by itself, while k-means is told that of the classes.

methods:
  louvain:
    command: [python, louvain.py, "{graph}", "{seed}", "{out}"]
    depends-on: []    # no file but the script, so its results can be cached
    returns: clusters
    label: Louvain
  rsp: 0.01706
  fe: 0.06952

datasets: [news-2cl-1, news-2cl-2, news-3cl-1, news-3cl-2]
metrics: [nmi, modularity]
repeats: 5
