"""The table of extras/public-splits in plain NumPy. Usage: public_splits.py FOLDER_WITH_THE_GRAPHS"""

import sys
from pathlib import Path

import numpy as np
import oracle
from scipy.io import loadmat
from scipy.sparse.csgraph import connected_components

UNLABELLED = [2408, 2490, 2554, 2683, 2782, 2954, 3043, 3064, 3213, 3215, 3251, 3293, 3306, 3307, 3310]
SPLITS = {
    "cora": (np.arange(140), np.arange(140, 640), np.arange(1708, 2708)),
    "citeseer": (np.arange(120), np.arange(120, 620), np.setdiff1d(np.arange(2313, 3328), UNLABELLED) - 1),
}


def forest(A, alpha):
    return np.linalg.inv(np.eye(len(A)) + alpha * oracle.laplacian(A))


def centred(distance):
    return lambda A, x: oracle.centre(distance(A, x))


METHODS = {
    "forest": (forest, np.geomspace(1e-2, 500, 10)),
    "pagerank": (oracle.pagerank, np.linspace(0.09, 0.99, 10)),
    "log-forest": (centred(oracle.logfor), np.geomspace(1e-2, 500, 10)),
    "fe": (centred(oracle.fe), np.geomspace(1e-4, 10, 10)),
    "rsp": (centred(oracle.rsp), np.geomspace(1e-4, 10, 10)),
}


for name, (train, validation, test) in SPLITS.items():
    file = loadmat(Path(sys.argv[1]) / f"{name}.mat")
    A, classes = file["W"] * 1.0, file["gnd"].ravel().astype(int) - 1
    part = connected_components(A)[1]
    in_reach = np.isin(part, part[train])
    members = np.eye(classes.max() + 1)[classes[train]]
    in_component = (part[:, None] == part[train]) @ members > 0
    for method, (kernel, grid) in METHODS.items():
        sums = (oracle.by_component(A, kernel, x)[:, train] @ members for x in grid)
        right = [(np.where(in_component, of_classes, -np.inf).argmax(1) == classes) & in_reach for of_classes in sums]
        counts = np.array([nodes[validation].sum() for nodes in right])
        best = np.flatnonzero(counts == counts.max())
        chosen = right[best[(len(best) - 1) // 2]]
        print(name, method, chosen[test].mean(), flush=True)
