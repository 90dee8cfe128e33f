"""Times work that units share, sums without a matrix, and suggested edges, and holds --dry-run against each run.

python tests/baseline/compare_work.py [WORD]...    only the cases whose names have one of these words
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

HERE = Path(__file__).resolve().parent
TOOL = ["dotnet", str(HERE.parents[1] / "artifacts/tool/reproduce.dll")]
COLUMNS = [sys.executable, str(HERE / "columns.py")]
GRAPHS = {"five": (5000, 25000, 5), "forty": (2000, 10000, 40), "pubmed": (19717, 44338, 3), "arxiv": (169343, 1170000, 40)}
UNITS = {"s": 1, "min": 60, "MB": 1e6, "GB": 1e9}


def dataset(name, more=""):
    return f"datasets: [{{ file: {name}.csv, labels-file: {name}-nodes.csv, labels: class{more} }}]"


def clustering(methods, graph="five", more=""):
    return f"kind: clustering\nmethods: {methods}\n{dataset(graph)}\n{more}"


def classification(methods, graph="five", more=""):
    return f"kind: classification\nmethods: {methods}\n{dataset(graph, more)}\nsplits: {{ per-class: 20, validation: 500 }}"


def given(values, graph):
    split = f", split: {graph}-nodes.csv, all-components: true"
    return f"kind: classification\nmethods: {{ forest: {values} }}\n{dataset(graph, split)}\nsplits: given"


TEN_CLUSTERS = "clusterer: ward\nclusters: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11]\ntune-per-graph: true"
TEN_C = "[0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30]"
VARIANTS = "{ heat: 1, svm: { method: heat, classifier: svm }, nearest: { method: heat, classifier: propagating-1-nn } }"
CASES = {
    "Ward, one number of clusters": clustering("{ fe: 0.1 }", more="clusterer: ward"),
    "Ward, ten numbers": clustering("{ fe: 0.1 }", more=TEN_CLUSTERS),
    "SVM, one value of c": classification("{ fe: { values: 0.1, classifier: svm } }"),
    "SVM, ten values": classification(f"{{ fe: {{ values: 0.1, classifier: svm, c: {TEN_C} }} }}"),
    "heat, one variant": classification("{ heat: 1 }"),
    "heat, three variants": classification(VARIANTS),
    "k-medoids, 40 classes": clustering("{ fe: 0.1 }", "forty", "clusterer: k-medoids"),
    "sums on 19,717 nodes": given("[0.01, 0.1, 1, 10, 100]", "pubmed"),
    "sums on 169,343 nodes": given("[0.1, 1, 10]", "arxiv"),
    "7,500 components of 20 nodes": classification("{ fe: [0.1, 1], forest: [0.1, 1] }", "rings", ", all-components: true"),
    "suggested edges of a wheel": "kind: link-prediction\nmethods: [adamic-adar, jaccard]\ndatasets: [wheel.csv]",
}


def make_graphs():
    for name, size in GRAPHS.items():
        subprocess.run([*COLUMNS, "make", name, *map(str, size)], check=True)
    nodes = np.arange(150_000)
    np.savetxt("rings.csv", np.c_[nodes, nodes - nodes % 20 + (nodes + 1) % 20], "%d", ",", header="source,target", comments="")
    np.savetxt("rings-nodes.csv", np.c_[nodes, nodes % 20 // 10], "%d", ",", header="node,class", comments="")
    rim = np.arange(1, 100_000)
    np.savetxt("wheel.csv", np.r_[np.c_[rim, 0 * rim], np.c_[rim, np.roll(rim, 1)]], "%d", ",")


def timed(command, **options):
    start = time.perf_counter()
    output = subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout
    return time.perf_counter() - start, output


def measure(name, manifest, *options):
    Path("case.yaml").write_text(manifest)
    run = [*TOOL, "run", "case.yaml", "--no-cache", "--out", "out", "--overwrite", *options]
    plan = re.findall(r"case +([\d.]+) (s|min) +([\d.]+) (MB|GB)", timed([*run, "--dry-run"])[1])[-1]
    seconds = timed(run)[0]
    peak = json.loads(Path("out/run.json").read_text())["peakMemoryBytes"]
    foreseen = float(plan[0]) * UNITS[plan[1]], float(plan[2]) * UNITS[plan[3]]
    print(f"| {name} | {seconds:.1f} s | {foreseen[0]:g} s | {peak / 1e9:.2f} GB | {foreseen[1] / 1e9:.2f} GB |", flush=True)
    return seconds


def against_scipy():
    theirs, accuracies = timed([*COLUMNS, "arxiv", "0.1", "1", "10"], env=os.environ | {"OPENBLAS_NUM_THREADS": "1"})
    ours = measure("The same on one thread", CASES["sums on 169,343 nodes"], "--threads", "1")
    print(f"SciPy takes {theirs:.1f} s on one thread, which is {theirs / ours:.1f} times as long.")
    for alpha, _, expected in map(str.split, accuracies.splitlines()):
        Path("case.yaml").write_text(given(alpha, "arxiv"))
        timed([*TOOL, "run", "case.yaml", "--no-cache", "--out", "out", "--overwrite"])
        found = re.search(r",accuracy,(.*)", Path("out/case/trials.csv").read_text())[1]
        print(f"At α = {alpha}, its test accuracy is {expected}, and ours is {found}.")


def main(words):
    subprocess.run([HERE.parents[1] / "reproduce.sh", "--version"], check=True, capture_output=True)
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        make_graphs()
        print("| Case | Time | Foreseen | Memory | Foreseen |\n|---|---:|---:|---:|---:|")
        for name, manifest in CASES.items():
            if not words or any(word in name for word in words):
                measure(name, manifest)
            if not words and "169,343" in name:
                against_scipy()


main(sys.argv[1:])
