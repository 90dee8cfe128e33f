"""The heat kernel exp(-tL) of a graph's normalised Laplacian. Usage: heat.py GRAPH T OUT"""

import sys

import numpy as np
from scipy.io import mmread

graph, t, out = sys.argv[1], float(sys.argv[2]), sys.argv[3]

affinities = mmread(graph).toarray()
scale = 1 / np.sqrt(affinities.sum(axis=1))
laplacian = np.eye(len(affinities)) - scale[:, None] * affinities * scale
values, vectors = np.linalg.eigh(laplacian)
kernel = (vectors * np.exp(-t * values)) @ vectors.T

# With a unit diagonal, k-means follows the communities and not the degrees.
lengths = np.sqrt(np.diag(kernel))
np.save(out, kernel / np.outer(lengths, lengths))
