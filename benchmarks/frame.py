"""The frame solver against OpenSees, and its growth with the number of elements.

Each time covers building the model, solving it and reading its moments.
Needs benchmarks/requirements.txt.
"""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import cmath
import math
import statistics
import time
import tracemalloc
from collections.abc import Callable

from benchmarks import opensees
from rocknorms.mechanics import Frame, ground_load, ring, solve

_RADIUS, _AXIAL, _BENDING = 3.0, 9e6, 67_500.0
_VERTICAL, _HORIZONTAL, _WEIGHT = 100.0, 25.0, 9.0
_GROUNDS_KN_M3 = (1e4, 2e5, 4e6)
_ROUNDS = 15
_CALLS = 10


def ours(elements: int, subgrade: float) -> float:
    axis = ring(_RADIUS, elements)
    load = ground_load(axis, _VERTICAL, _HORIZONTAL, _WEIGHT)
    return float(solve(Frame(axis, _AXIAL, _BENDING, subgrade), load).moment.max())


def peer(elements: int, subgrade: float) -> float:
    normals = [1j * cmath.exp(-2j * math.pi * i / elements) for i in range(elements)]
    request = {
        "shape": "ring",
        "axial_stiffness_kn": _AXIAL,
        "bending_stiffness_knm2": _BENDING,
        "subgrade_kn_m3": subgrade,
        "vertical_kpa": _VERTICAL,
        "horizontal_kpa": _HORIZONTAL,
        "self_weight_kn_m": _WEIGHT,
    }
    opensees.analyse(request, [_RADIUS * normal for normal in normals], normals, closed=True)
    return max(opensees.moment(node, elements) for node in range(elements))


def milliseconds(solver: Callable[[int, float], float], elements: int, subgrade: float) -> float:
    start = time.process_time()
    for _ in range(_CALLS):
        solver(elements, subgrade)
    return 1000 * (time.process_time() - start) / _CALLS


def peak_bytes(elements: int, subgrade: float) -> int:
    tracemalloc.start()
    ours(elements, subgrade)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main() -> None:
    print(
        "| Ground, kN/m³ | Ring of 96, ms | OpenSees, ms | Times faster | Moments differ by "
        "| 960 elements: time | 960 elements: memory |\n|---|---|---|---|---|---|---|"
    )
    for subgrade in _GROUNDS_KN_M3:
        apart = abs(ours(96, subgrade) / peer(96, subgrade) - 1)
        # In turn, so that a slow spell of the machine falls on all three.
        runs = ((ours, 96), (peer, 96), (ours, 960))
        rounds = [[milliseconds(*run, subgrade) for run in runs] for _ in range(_ROUNDS)]
        small, other, large = (statistics.median(times) for times in zip(*rounds, strict=True))
        memory = peak_bytes(960, subgrade) / peak_bytes(96, subgrade)
        print(
            f"| {subgrade:,.0f} | {small:.2f} | {other:.2f} | {other / small:.1f} | {apart:.0e} "
            f"| ×{large / small:.1f} | ×{memory:.1f} |"
        )


if __name__ == "__main__":
    main()
