"""One-way RSP, or betweenness, among some nodes of a directed graph, through SciPy's sparse LU.

Usage: directed.py rsp|betweenness ARCS BETA NODES OUT.npy
ARCS has a row "from to affinity" for each arc. Nodes are 0 to n - 1, and each cost is 1 / affinity.
"""

import sys

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import splu

task, beta, chosen = sys.argv[1], float(sys.argv[3]), np.loadtxt(sys.argv[4], dtype=int)
arcs = np.loadtxt(sys.argv[2])
tails, heads, affinities = arcs[:, 0].astype(int), arcs[:, 1].astype(int), arcs[:, 2]
n = tails.max() + 1
weights = affinities / np.bincount(tails, affinities)[tails] * np.exp(-beta / affinities)
W = sp.csc_array((weights, (tails, heads)), (n, n))

# I - W needs no pivoting, and this order gives the smallest factors of those that SciPy has.
lu = splu(sp.eye_array(n, format="csc") - W, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
units = np.zeros((n, len(chosen)), order="F")
units[chosen, np.arange(len(chosen))] = 1
columns = lu.solve(units)
Z = columns[chosen]
if task == "rsp":
    costed = sp.csr_array((weights / affinities, (tails, heads)), (n, n))
    S = lu.solve(costed @ columns)[chosen] / Z
    result = S - S.diagonal()
else:
    rows = lu.solve(units, trans="T")
    starts = 1 / Z - np.diag(len(chosen) / Z.diagonal())
    result = np.einsum("it,it->i", rows @ starts, W @ columns)
np.save(sys.argv[5], result)
