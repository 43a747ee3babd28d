"""Single calls of shaft-instruction/section against a bare Flask echo. Needs wrk."""

import json
import re
import statistics
import subprocess
import tempfile
from pathlib import Path

from benchmarks.serving import Server, serving
from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]
_ROUNDS = 5
_SECONDS = 3


def requests_per_second(server: Server, script: Path) -> float:
    command = ["wrk", "-t1", "-c8", f"-d{_SECONDS}s", "-s", str(script)]
    report = subprocess.check_output([*command, f"{server.url}/v1/{SECTION.id}"], text=True)
    rate = re.search(r"Requests/sec:\s+([\d.]+)", report)
    if rate is None or "Non-2xx" in report:
        raise RuntimeError(report)
    return float(rate[1])


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        serving("--workers", "2", module="benchmarks.echo") as echo,
        serving("--workers", "2") as service,
    ):
        script = Path(folder) / "post.lua"
        script.write_text(
            'wrk.method = "POST"\nwrk.headers["Content-Type"] = "application/json"\n'
            f"wrk.body = [[{json.dumps(SECTION.example)}]]\n"
        )
        # In turn, so that a slow spell of the machine falls on both.
        rounds = [
            (requests_per_second(echo, script), requests_per_second(service, script))
            for _ in range(_ROUNDS)
        ]
        idle_mb = service.worker_mb()
    bare, ours = (statistics.median(rates) for rates in zip(*rounds, strict=True))
    print("| Echo, requests/s | Section, requests/s | Ratio | Idle worker, MB |\n|---|---|---|---|")
    print(f"| {bare:.0f} | {ours:.0f} | {ours / bare:.0%} | {idle_mb:.0f} |")


if __name__ == "__main__":
    main()
