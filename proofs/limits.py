"""Under a memory cap, oversized requests are refused quickly and the largest are answered."""

import io
import resource
import zipfile
from collections.abc import Iterator
from contextlib import closing

from benchmarks.serving import serving
from proofs.findings import conclude
from proofs.traffic import PROBE, SECTION, SINGLE, UNCERTAIN, XLSX, Call, Client, batch_of, posting
from rocknorms.formats.json_text import MAX_MEMBERS, MAX_VALUES
from rocknorms.norms import CALCULATORS

_CAP_MB = 1536
# What the chart allows each worker.
_MOST_RESIDENT_MB = 1024
_QUICK_S = 5
_BATCH = f"/v1/batch/{SECTION.id}"
_YAML = "application/yaml"


def swollen_workbook(template: bytes) -> bytes:
    packed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(template)) as source,
        zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            with target.open(name, "w") as part:
                part.write(source.read(name))
                for _ in range(1000 if name.endswith("sheet1.xml") else 0):
                    part.write(b" " * 2**20)
    return packed.getvalue()


def oversized(template: bytes) -> Iterator[Call]:
    shaft, frame = CALCULATORS["shaft-instruction/shaft"], CALCULATORS["vsn-49-86/frame"]
    doubling = "a0: &a0 [1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(29))
    many_layers = {**shaft.example, "layers": shaft.example["layers"][:1] * 3000}
    endless = {"depth_m": {"from": 1, "to": 2, "count": 10**9}}
    yield Call("A body of 65 MiB", _BATCH, b" " * 65 * 2**20, status=413)
    yield Call("A single case of 2 MiB", SINGLE.path, b" " * 2**21, status=413)
    yield Call("JSON nested a million deep", _BATCH, b"[" * 10**6, status=422)
    yield Call("20 million empty lists", _BATCH, b"[" + b"[]," * 20_000_000 + b"0]", status=422)
    yield batch_of(SECTION.max_rows + 1)._replace(kind="One row too many", status=422)
    yield Call("CSV of 10 million rows", _BATCH, b"depth_m\n" + b"500\n" * 10**7, "text/csv", 422)
    yield Call("CSV of 10 million columns", _BATCH, b"depth_m" + b",x" * 10**7, "text/csv", 422)
    yield Call("A workbook that unpacks to 1 GB", _BATCH, swollen_workbook(template), XLSX, 422)
    yield Call("YAML that doubles 29 times", "/v1/check", doubling.encode(), _YAML, 422)
    yield Call("YAML nested 100,000 deep", "/v1/check", b"[" * 100_000, _YAML, 422)
    yield posting("A log of 3,000 layers", f"/v1/{shaft.id}", many_layers, 422)
    yield posting(
        "A million elements", f"/v1/{frame.id}", {**frame.example, "elements": 10**6}, 422
    )
    yield posting(
        "10,000 frames",
        f"/v1/batch/{frame.id}",
        {"common": frame.example, "rows": [{}] * 10**4},
        422,
    )
    for kind, study, request in (
        ("A billion samples", "reliability", {"vary": UNCERTAIN, "samples": 10**9}),
        ("A billion points", "sweep", {"vary": endless}),
    ):
        yield posting(kind, f"/v1/{study}/{SECTION.id}", {"inputs": SECTION.example} | request, 422)


def largest() -> Iterator[Call]:
    sampled = {"inputs": SECTION.example, "vary": UNCERTAIN, "samples": 2_000_000}
    names = b",".join(b'"k%d":0' % number for number in range(MAX_VALUES - 9))
    wide = {f"k{number}": 0 for number in range(MAX_MEMBERS)}
    case = {"calculator": SECTION.id, "inputs": wide}
    yield batch_of(SECTION.max_rows)._replace(kind="100,000 rows")
    yield posting("100,000 wrong rows", _BATCH, {"rows": [{"dpth": "1,5"}] * SECTION.max_rows})
    yield posting("2 million samples", f"/v1/reliability/{SECTION.id}", sampled)
    yield Call("4 million unknown fields", _BATCH, b"{%b}" % names, status=422)
    yield posting("300 cases of 10,000 unknown fields", "/v1/check", {"cases": [case] * 300})
    yield Call("4 million numbers", _BATCH, b'["a:b"%b]' % (b",0" * (MAX_VALUES - 9)), status=422)
    for id, calculator in CALCULATORS.items():
        request = {"common": calculator.example, "rows": [{}] * calculator.max_rows}
        yield posting(f"{id}, {calculator.max_rows:,} rows", f"/v1/batch/{id}", request)


def findings() -> Iterator[tuple[str, object, bool]]:
    with serving("--workers", "1") as server, closing(Client(server.url)) as client:
        template = client.send(Call("", f"/v1/template/{SECTION.id}?format=xlsx")).body
        workers = server.workers()
        resource.prlimit(workers[0], resource.RLIMIT_DATA, (_CAP_MB * 2**20,) * 2)
        for calls, patience_s in ((oversized(template), _QUICK_S), (largest(), 60)):
            for call in calls:
                outcome, peak_mb = client.send(call), server.worker_mb("VmHWM")
                figure = f"{outcome.status} in {outcome.seconds:.2f} s, peak {peak_mb:.0f} MB"
                yield call.kind, figure, outcome.as_expected and outcome.seconds < patience_s
        yield "The worker's peak, MB", f"{peak_mb:.0f}", peak_mb < _MOST_RESIDENT_MB
        alive = client.send(PROBE).as_expected and server.workers() == workers
        yield f"The worker outlives all of it under {_CAP_MB} MB", alive, alive


if __name__ == "__main__":
    conclude(findings())
