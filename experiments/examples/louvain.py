"""NetworkX's Louvain communities. Usage: louvain.py GRAPH SEED OUT"""

import sys

import networkx as nx
import numpy as np
from scipy.io import mmread

path, seed, out = sys.argv[1], int(sys.argv[2]), sys.argv[3]

graph = nx.from_scipy_sparse_array(mmread(path))
clusters = np.zeros(len(graph), dtype=int)
for number, members in enumerate(nx.community.louvain_communities(graph, seed=seed)):
    clusters[list(members)] = number
np.save(out, clusters)
