"""Times `reproduce distances` and sparse.py in turn, each as a whole process, and prints the table of docs/performance.md.

Usage: python tests/baseline/compare_sparse.py
It needs NumPy, SciPy and NetworkX, 6 GB of memory, an otherwise idle machine, and about six minutes.
"""

import os
import statistics
import sys
import tempfile
from pathlib import Path

import networkx as nx
import numpy as np
from compare_speed import HERE, ROOT, timed
from scipy.spatial import KDTree

BETA = "0.07"
ROUNDS = 3
AGREEMENT = "import numpy as np; assert np.allclose(np.load('fe.npy'), np.load('scipy.npy'), rtol=1e-7, atol=1e-9)"


def lattice(side):
    nodes = np.arange(side * side).reshape(side, side)
    across = np.column_stack([nodes[:, :-1].ravel(), nodes[:, 1:].ravel()])
    down = np.column_stack([nodes[:-1].ravel(), nodes[1:].ravel()])
    return np.vstack([across, down])


def nearest_neighbours(points, count=8):
    neighbours = KDTree(points).query(points, count + 1)[1][:, 1:]
    pairs = np.column_stack([np.repeat(np.arange(len(points)), count), neighbours.ravel()])
    return np.unique(np.sort(pairs, axis=1), axis=0)


def save(name, rows):
    np.savetxt(name, rows, fmt="%d")
    return name


def ours(graph, method, parameter, *more):
    options = ["--method", method, "--parameter", parameter, *more]
    return lambda out: [ROOT / "reproduce.sh", "distances", graph, *options, "--out", out]


def scipy(graph, *nodes):
    return lambda out: [sys.executable, HERE / "sparse.py", graph, BETA, out, *nodes]


def in_turn(rounds=ROUNDS, **commands):
    """For each, the median seconds and the peak gigabytes. Each leaves NAME.npy."""
    runs = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            out = Path(f"{name}.npy")
            out.unlink(missing_ok=True)

            # No run should pay for writing the one before it to disk.
            os.sync()
            runs[name].append(timed(*command(out))[:2])
    return {name: (statistics.median(run[0] for run in own), max(run[1] for run in own) / 1e9) for name, own in runs.items()}


def require_agreement():
    """In a process of its own, as this one's peak memory would count towards that of every later child."""
    timed(sys.executable, "-c", AGREEMENT)


def all_pairs(title, edges):
    graph = save("graph.txt", edges)
    times = in_turn(scipy=scipy(graph), fe=ours(graph, "fe", BETA), rsp=ours(graph, "rsp", BETA))
    require_agreement()
    (theirs, _), (fe, peak), (rsp, _) = times.values()
    print(
        f"{title}: SciPy {theirs:.2f} s; FE {fe:.2f} s, {theirs / fe:.1f} times as fast, in {peak / 0.8:.2f} matrices;", end=" "
    )
    print(f"RSP {rsp:.2f} s, {rsp / fe:.2f} of FE", flush=True)


def chosen_nodes(random):
    graph, nodes = save("graph.txt", lattice(500)), save("nodes.txt", random.choice(500**2, 100, replace=False))
    (theirs, _), (fe, peak) = in_turn(scipy=scipy(graph, nodes), fe=ours(graph, "fe", BETA, "--nodes", nodes)).values()
    require_agreement()
    print(f"100 nodes of 500×500: SciPy {theirs:.2f} s; FE {fe:.2f} s, {fe / theirs:.2f} of that, in {peak:.2f} GB", flush=True)

    graph, nodes = save("graph.txt", lattice(1000)), save("nodes.txt", random.choice(1000**2, 100, replace=False))
    commands = {method: ours(graph, method, BETA, "--nodes", nodes) for method in ("fe", "rsp")}
    for method, (seconds, peak) in in_turn(rounds=1, **commands).items():
        print(f"100 nodes of 1,000×1,000: {method} {seconds:.1f} s, in {peak:.2f} GB", flush=True)


def p_resistance(random):
    edges = lattice(20)
    lengths = np.round(10 ** random.uniform(1, 5, len(edges)))
    plain = ours(save("plain.txt", edges), "p-resistance", "1.5")
    roads = ours(save("roads.txt", np.column_stack([edges, lengths])), "p-resistance", "1.5", "--weights", "costs")
    (unweighted, _), (weighted, _) = in_turn(plain=plain, roads=roads).values()
    print(f"p-resistance, 400 nodes: lattice {unweighted:.2f} s; roads {weighted:.2f} s, {weighted / unweighted:.2f} of that")


def nearest_neighbour_experiment(points, random):
    """The classes are the four quarters of the square, but a tenth of the nodes get one at random."""
    classes = (2 * points).astype(int) @ [1, 2]
    classes = np.where(random.random(len(points)) < 0.1, random.integers(4, size=len(points)), classes)
    graph, labels = save("graph.txt", nearest_neighbours(points)), save("labels.txt", classes)
    paper = (ROOT / "experiments/nearest-neighbour.yaml").read_text()
    methods = paper[paper.index("methods:") : paper.index("datasets:")]
    Path("large.yaml").write_text(f"kind: nearest-neighbour\n{methods}datasets: [{{ file: {graph}, labels-file: {labels} }}]\n")
    seconds, peak, _ = timed(ROOT / "reproduce.sh", "run", "large.yaml", "--no-cache", "--out", "results")
    print(f"1-NN with the paper's methods and grids, 10,000 nodes: {seconds:.0f} s, in {peak / 1e9:.1f} GB")


def main():
    timed(ROOT / "reproduce.sh", "--version")
    random = np.random.default_rng(1)
    points = random.random((10_000, 2))
    p_resistance(random)
    chosen_nodes(random)
    all_pairs("Lattice", lattice(100))
    all_pairs("Power law", np.array(nx.barabasi_albert_graph(10_000, 2, seed=1).edges))
    all_pairs("8 nearest neighbours", nearest_neighbours(points))
    nearest_neighbour_experiment(points, random)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main()
