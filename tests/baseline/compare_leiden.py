"""Times Leiden against igraph's on about a million edges, each on one thread. It needs the package igraph."""

import csv
import random
import subprocess
import tempfile
import time
from pathlib import Path
from statistics import mean

import igraph

TOOL = Path(__file__).resolve().parents[2] / "reproduce.sh"
REPEATS = 3


def blocks():
    chances = [[2.5e-3 if row == column else 1.8e-5 for column in range(40)] for row in range(40)]
    return igraph.Graph.SBM(chances, [4000] * 40)


GRAPHS = {
    "40 blocks": blocks,
    "Points in a square": lambda: igraph.Graph.GRG(200_000, 0.004),
    "No clusters, and a tenth of the size": lambda: igraph.Graph.Barabasi(20_000, 5),
}


def theirs(graph):
    start = time.perf_counter()
    found = [graph.community_leiden("modularity", n_iterations=-1) for _ in range(REPEATS)]
    return (time.perf_counter() - start) / REPEATS, mean(graph.modularity(clusters) for clusters in found)


def ours(graph, folder):
    graph.write_edgelist(str(folder / "g.txt"))
    (folder / "e.yaml").write_text(f"kind: clustering\nmethods: [leiden]\ndatasets: [g.txt]\nrepeats: {REPEATS}")
    command = [TOOL, "run", folder / "e.yaml", "--out", folder / "out", "--no-cache", "--threads", "1"]
    subprocess.run(command, check=True, capture_output=True)
    times, summary = (next(csv.DictReader((folder / "out/e" / name).open())) for name in ("times.csv", "summary.csv"))
    return float(times["seconds"]), float(summary["mean"])


random.seed(1)
print("| Graph | Edges | Ours | igraph | Our modularity | igraph's |\n|---|---:|---:|---:|---:|---:|")
for name, draw in GRAPHS.items():
    graph = draw().simplify().connected_components().giant()
    with tempfile.TemporaryDirectory() as scratch:
        (seconds, modularity), (other_seconds, other_modularity) = ours(graph, Path(scratch)), theirs(graph)
    row = f"{seconds:.1f} s | {other_seconds:.1f} s | {modularity:.4f} | {other_modularity:.4f}"
    print(f"| {name} | {graph.ecount():,} | {row} |", flush=True)
