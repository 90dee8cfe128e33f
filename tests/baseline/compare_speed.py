"""Times the product and the NumPy baseline one after the other, and prints the ratios of docs/performance.md.

Usage: python tests/baseline/compare_speed.py FOLDER_WITH_THE_GRAPHS
It needs NumPy and SciPy on OpenBLAS, an otherwise idle machine, and twenty minutes.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

# These pin OpenBLAS to an old kernel, which would flatter us. They must go before NumPy loads it.
for name in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"):
    os.environ.pop(name, None)

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BENCHMARKS = ["dotnet", ROOT / "artifacts/bin/Benchmarks/release/Benchmarks.dll"]
OPENBLAS_INVERSE = """
import timeit, numpy as np
from scipy.linalg import lapack
a = np.asfortranarray(np.sin(np.outer(range(1000), range(1000))) + 1000 * np.eye(1000))
print(min(timeit.repeat(lambda: lapack.dpotri(lapack.dpotrf(a, clean=0)[0], overwrite_c=1), number=1, repeat=50)))
"""


def timed(*command, **environment):
    """Wall seconds, peak bytes and standard output."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.PIPE, env=os.environ | environment, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), output


def measured(*arguments):
    return [float(word) for word in timed(*BENCHMARKS, *arguments)[2].split()]


def paper(*options):
    with tempfile.TemporaryDirectory() as folder:
        return timed(ROOT / "run-all.sh", "--out", folder, "--no-cache", "--backend", "managed", "--offline", *options)[:2]


def compare_paper(threads):
    """Ours runs before, between and after, so that a machine whose speed drifts cannot favour either side."""
    runs, baseline = [paper("--threads", threads)], 0
    for script in (["clustering.py"], ["nearest.py", "0"]):
        baseline += timed(sys.executable, HERE / script[0], *script[1:], OPENBLAS_NUM_THREADS=threads)[0]
        runs.append(paper("--threads", threads))
    ours = sorted(seconds for seconds, _ in runs)[1]
    print(f"On {threads} thread(s). NumPy, the two large experiments: {baseline:.0f} s")
    print(f"All five experiments: {', '.join(f'{seconds:.1f}' for seconds, _ in runs)} s;", end=" ")
    print(f"the median is 1/{baseline / ours:.1f} of NumPy's; peak {max(peak for _, peak in runs) / 1e9:.2f} GB", flush=True)
    return ours


def main(data):
    os.environ["REPRODUCE_DATA"] = str(Path(data).resolve())
    timed(ROOT / "reproduce.sh", "data", "verify")
    timed("dotnet", "build", ROOT / "tests/Benchmarks", "--configuration", "Release", "--disable-build-servers")

    ours = compare_paper(str(os.cpu_count()))
    compare_paper("1")

    seconds = measured("p-resistance")[0]
    print(f"p-resistance on the LFR graph: {seconds:.2f} s, {seconds / ours:.1%} of the run")

    for threads in sorted({1, os.cpu_count()}):
        managed = measured("inverse", str(threads))[0]
        native = float(timed(sys.executable, "-c", OPENBLAS_INVERSE, OPENBLAS_NUM_THREADS=str(threads))[2])
        print(f"Inverse at n = 1,000, {threads} thread(s): {managed * 1e3:.1f} ms;", end=" ")
        print(f"OpenBLAS {native * 1e3:.1f} ms; ratio {managed / native:.2f}")

    small, (large, cores, matrices) = measured("free-energy", "1000")[0], measured("free-energy", "10000")
    print(f"FE: {small * 1e3:.1f} ms at 1,000 nodes; {large:.1f} s at 10,000, or {large / small:.0f} times,", end=" ")
    print(f"on {cores:.2f} cores, in {matrices:.2f} matrices")


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
