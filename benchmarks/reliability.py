"""A million reliability samples of shaft-instruction/section against a thousand single calls."""

import json
import statistics
from functools import partial

from benchmarks.calling import client_of_one_worker, seconds
from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]
_SAMPLES = 1_000_000
_CALLS = 1_000
_ROUNDS = 5

_ONE = {"ucs_mpa": {"distribution": "normal", "mean": 60, "sd": 9}}
_FOUR = _ONE | {
    "unit_weight_kn_m3": {"distribution": "uniform", "min": 24, "max": 26},
    "material_strength_mpa": {"distribution": "lognormal", "mean": 7, "sd": 0.8},
    "provided_thickness_m": {"distribution": "triangular", "min": 0.27, "mode": 0.3, "max": 0.36},
}
_PAIR = [{"between": ["ucs_mpa", "unit_weight_kn_m3"], "coefficient": 0.5}]
STUDIES: dict[str, dict[str, object]] = {
    "1 input, Monte Carlo": {"vary": _ONE},
    "1 input, Latin hypercube": {"vary": _ONE, "method": "latin-hypercube"},
    "4 inputs, Monte Carlo": {"vary": _FOUR},
    "4 inputs, Monte Carlo, correlated": {"vary": _FOUR, "correlation": _PAIR},
    "4 inputs, Latin hypercube": {"vary": _FOUR, "method": "latin-hypercube"},
    "4 inputs, Latin hypercube, correlated": {
        "vary": _FOUR,
        "correlation": _PAIR,
        "method": "latin-hypercube",
    },
}


def main() -> None:
    shared = {"inputs": SECTION.example, "samples": _SAMPLES}
    calls = [json.dumps(SECTION.example).encode()] * _CALLS
    bodies = [json.dumps(shared | study).encode() for study in STUDIES.values()]
    with client_of_one_worker() as client:
        works = [
            partial(client.post_each, f"/v1/{SECTION.id}", calls),
            *(partial(client.post, f"/v1/reliability/{SECTION.id}", body) for body in bodies),
        ]
        # In turn, so that a slow spell of the machine falls on all.
        rounds = [list(map(seconds, works)) for _ in range(_ROUNDS)]
        peak_mb = client.server.worker_mb("VmHWM")
    singles, *studies = (statistics.median(times) for times in zip(*rounds, strict=True))
    print("| Work over HTTP | Time, s | Share of the single calls' time |\n|---|---|---|")
    print(f"| {_CALLS:,} single calls from one client | {singles:.3f} | 100% |")
    for name, taken in zip(STUDIES, studies, strict=True):
        print(f"| {_SAMPLES:,} samples: {name} | {taken:.3f} | {taken / singles:.0%} |")
    print(f"\nThe worker's peak memory: {peak_mb:.0f} MB.")


if __name__ == "__main__":
    main()
