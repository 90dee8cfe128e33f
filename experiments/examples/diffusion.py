"""Coifman and Lafon's diffusion map, with rows of length 1. Usage: diffusion.py GRAPH STEPS DIMENSIONS OUT"""

import sys

import numpy as np
from scipy.io import mmread

graph, steps, dimensions, out = sys.argv[1], float(sys.argv[2]), int(sys.argv[3]), sys.argv[4]

affinities = mmread(graph).toarray()
scale = 1 / np.sqrt(affinities.sum(axis=1))
values, vectors = np.linalg.eigh(scale[:, None] * affinities * scale)

# The walk is lazy, so that no eigenvalue is negative. The largest one's vector is the same at every node, and is left out.
kept = slice(-2, -2 - dimensions, -1)
coordinates = vectors[:, kept] * ((1 + values[kept]) / 2) ** steps
np.save(out, coordinates / np.linalg.norm(coordinates, axis=1, keepdims=True))
