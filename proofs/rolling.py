"""Two instances behind examples/nginx.conf are restarted in turn under load. Needs nginx."""

import subprocess
import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from benchmarks.serving import free_port, serving, wait_for
from proofs.findings import conclude
from proofs.traffic import ROOT, SINGLE, Call, batch_of, load

_RESTARTS = 6
_BUFFERS = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")


@contextmanager
def nginx_before(ports: Sequence[int]) -> Iterator[str]:
    site, own = (ROOT / "examples/nginx.conf").read_text(), free_port()
    for printed, port in zip((8001, 8002, 8080), (*ports, own), strict=True):
        site = site.replace(f"127.0.0.1:{printed}", f"127.0.0.1:{port}")
    with tempfile.TemporaryDirectory() as folder:
        buffers = "".join(f"{name}_temp_path {folder}/{name};" for name in _BUFFERS)
        config = Path(folder) / "nginx.conf"
        config.write_text(
            f"daemon off; master_process off; pid {folder}/pid; error_log {folder}/log; "
            f"events {{}} http {{ access_log off; {buffers}\n{site} }}"
        )
        process = subprocess.Popen(["nginx", "-p", folder, "-e", f"{folder}/log", "-c", config])
        try:
            url = f"http://127.0.0.1:{own}/rocknorms"
            wait_for(url, process)
            yield url
        finally:
            process.terminate()
            process.wait()


def main() -> None:
    ports, instances = (free_port(), free_port()), (ExitStack(), ExitStack())

    def restart(which: int) -> None:
        instances[which].close()
        instances[which].enter_context(serving("--workers", "2", port=ports[which]))

    pages = [Call("single", path) for path in ("/docs", "/docs/start.js", "/openapi.json")]
    with instances[0], instances[1]:
        restart(0)
        restart(1)
        clients = (*[[SINGLE]] * 6, [batch_of(10_000)], pages)
        with nginx_before(ports) as url, load(url, *clients) as sent:
            for turn in range(_RESTARTS):
                time.sleep(2)
                restart(turn % 2)
    failed = Counter(outcome.status for outcome in sent if not outcome.as_expected)
    conclude(
        [
            (f"Requests through nginx during {_RESTARTS} restarts", len(sent), bool(sent)),
            ("Failed", dict(failed) or 0, not failed),
        ]
    )


if __name__ == "__main__":
    main()
