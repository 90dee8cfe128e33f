"""Times one-way RSP and betweenness beside directed.py, each as a whole process, for the table of docs/performance.md.

Usage: python tests/baseline/compare_directed.py
It needs NumPy, SciPy and NetworkX, 3 GB of memory, an otherwise idle machine, and about three minutes.
"""

import os
import sys
import tempfile

import numpy as np
from compare_sparse import in_turn, lattice, save
from compare_speed import HERE, ROOT, timed

AGREEMENT = {
    "rsp": "ours = np.load('ours.npy')",
    "betweenness": "ours = np.loadtxt('ours.csv', delimiter=',', skiprows=1)[:, 1]",
}


def compare(task, beta):
    def ours(out):
        command = ["distances", "--method", "rsp", "--one-way"] if task == "rsp" else ["betweenness"]
        options = ["--directed", "--parameter", beta, "--nodes", "nodes.txt", "--out", out if task == "rsp" else "ours.csv"]
        return [ROOT / "reproduce.sh", *command, "arcs.txt", *options]

    def scipy(out):
        return [sys.executable, HERE / "directed.py", task, "arcs.txt", beta, "nodes.txt", out]

    (theirs, their_peak), (seconds, peak) = in_turn(scipy=scipy, ours=ours).values()
    check = "assert np.allclose(ours, np.load('scipy.npy'), rtol=1e-7, atol=1e-9)"
    timed(sys.executable, "-c", f"import numpy as np; {AGREEMENT[task]}; {check}")
    print(f"{task} at β = {beta}: SciPy {theirs:.1f} s in {their_peak:.2f} GB;", end=" ")
    print(f"ours {seconds:.1f} s in {peak:.2f} GB, {seconds / theirs:.2f} of its time", flush=True)


def main():
    timed(ROOT / "reproduce.sh", "--version")
    random = np.random.default_rng(1)
    edges = lattice(500)
    arcs = np.vstack([edges, edges[:, ::-1]])
    np.savetxt("arcs.txt", np.column_stack([arcs, random.uniform(0.5, 2, len(arcs))]), fmt="%d %d %.4f")
    save("nodes.txt", random.choice(500**2, 100, replace=False))

    # At the larger β, the chance of crossing the lattice is near the least that SciPy's doubles can hold.
    for beta in ("0.01", "0.25"):
        for task in AGREEMENT:
            compare(task, beta)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()
