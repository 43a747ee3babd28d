"""A client generated from openapi.yaml calls every calculator. Needs proofs/requirements.txt."""

import json
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import get_type_hints

from benchmarks.serving import serving
from proofs.findings import conclude
from proofs.traffic import ROOT, XLSX
from rocknorms.norms import CALCULATORS

_KEY = "a-key-for-this-trial"


def generate(folder: Path) -> subprocess.CompletedProcess[str]:
    tools = Path(sys.executable).parent
    # The generator knows files only as plain bytes.
    config = folder / "config.json"
    overrides = dict.fromkeys(("text/csv", XLSX), "application/octet-stream")
    config.write_text(json.dumps({"content_type_overrides": overrides}))
    options = ["--meta", "none", "--output-path", str(folder / "generated"), "--fail-on-warning"]
    options += ["--config", str(config)]
    return subprocess.run(
        [tools / "openapi-python-client", "generate", "--path", ROOT / "openapi.yaml", *options],
        env=os.environ | {"PATH": f"{tools}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        text=True,
    )


def differing(url: str) -> Iterator[str]:
    """The calculators whose answer, through the client's models, is not the library's."""
    client = import_module("generated").AuthenticatedClient(url, _KEY)
    for id, calculator in CALCULATORS.items():
        norm, name = (re.sub("[-/]", "_", text) for text in (id.partition("/")[0], id))
        call = import_module(f"generated.api.{norm}.{name}").sync
        body = get_type_hints(call)["body"].from_dict(calculator.example)
        if call(client=client, body=body, explain=True).to_dict() != calculator.calculate(
            calculator.example, explain=True
        ):
            yield id


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, serving(ROCKNORMS_API_KEYS=_KEY) as server:
        generation = generate(Path(folder))
        if generation.returncode:
            print(generation.stdout, generation.stderr, file=sys.stderr)
        sys.path.insert(0, folder)
        wrong = list(differing(server.url))
    conclude(
        [
            (
                "The client is generated with no warning",
                not generation.returncode,
                not generation.returncode,
            ),
            (f"Of {len(CALCULATORS)} calculators, answers that differ", wrong or 0, not wrong),
        ]
    )


if __name__ == "__main__":
    main()
