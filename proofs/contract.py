"""schemathesis on every operation of openapi.yaml, at more length than in the tests."""

import subprocess
import sys
import tempfile

from benchmarks.serving import serving
from proofs.traffic import ROOT

if __name__ == "__main__":
    command = [sys.executable, "-m", "schemathesis.cli", f"--config-file={ROOT}/schemathesis.toml"]
    with serving("--workers", "2") as server, tempfile.TemporaryDirectory() as folder:
        options = ["--url", server.url, "--max-examples", "25", *sys.argv[1:]]
        sys.exit(subprocess.call([*command, "run", ROOT / "openapi.yaml", *options], cwd=folder))
