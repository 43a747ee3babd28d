"""Damaged tables and design files, for 2 minutes by default: no 5xx, no hang, no invalid JSON."""

import io
import json
import random
import sys
import time
import zipfile
from collections import Counter
from contextlib import closing

import orjson

from benchmarks.serving import serving
from proofs.findings import conclude
from proofs.traffic import JSON, ROOT, SECTION, XLSX, Call, Client, Outcome

_HANG_S = 20
_PIECES = (
    *(bytes([byte]) for byte in b"\0\t\n\r \"',;:=&*<>[]{}-.#!|\xff"),
    *(
        word.encode()
        for word in ("1e999", "nan", "null", "true", "9" * 400, "да", "\ufeff", "\\ud800")
    ),
    *(b"[]", b"{}", b'""', b"<<: ", b"*a", b"&a ", b"sep=", b"\x1b[2J", b"XFD1048576", b"-1"),
)


def samples(client: Client) -> list[Call]:
    batch, tables = f"/v1/batch/{SECTION.id}", ROOT / "examples/tables"
    log = "/v1/batch/shaft-instruction/shaft?diameter_m=6&sinking=combined&collar_depth_m=18"
    layer = f"{batch}?diameter_m=6&sinking=combined&unit_weight_kn_m3=25"
    english = Call("CSV", batch, (tables / "sections.csv").read_bytes(), "text/csv")
    workbook = client.send(Call("", f"/v1/template/{SECTION.id}?format=xlsx")).body
    table = {"calculator": SECTION.id, "common": SECTION.example, "rows": [{"depth_m": 9}]}
    design = {"cases": [{"calculator": SECTION.id, "inputs": SECTION.example}], "tables": [table]}
    in_yaml = f"cases:\n- calculator: {SECTION.id}\n  inputs: &a\n" + "".join(
        f"    {name}: {value}\n" for name, value in SECTION.example.items()
    )
    return [
        english,
        english._replace(body=(tables / "sections-ru.csv").read_bytes()),
        Call("CSV", log, (tables / "log.csv").read_bytes(), "text/csv"),
        Call("XLSX", batch, workbook, XLSX),
        Call("GeoJSON", layer, (tables / "shafts.geojson").read_bytes(), "application/geo+json"),
        Call("Design, JSON", "/v1/check", json.dumps(design).encode()),
        Call("Design, YAML", "/v1/check", in_yaml.encode(), "application/yaml"),
    ]


def damage(data: bytes, draw: random.Random) -> bytes:
    for _ in range(draw.randint(1, 3)):
        start = draw.randrange(len(data) + 1)
        end = start + draw.choice((0, 0, 1, 1, 3, 20, len(data)))
        elsewhere = draw.randrange(len(data) + 1)
        piece = draw.choice((b"", draw.choice(_PIECES), data[elsewhere : elsewhere + 12]))
        data = data[:start] + piece + data[end:]
    return data


def damage_inside(workbook: bytes, draw: random.Random) -> bytes:
    """Damage to the bytes of a zip file seldom gets past its checksums."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(packed, "w") as target:
        victim = draw.choice([*source.namelist(), *["xl/worksheets/sheet1.xml"] * 9])
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, damage(part, draw) if name == victim else part)
    return packed.getvalue()


def fault_in(outcome: Outcome, wanted_json: bool) -> str | None:
    if not 200 <= outcome.status < 500:
        return f"status {outcome.status}"
    try:
        if wanted_json or outcome.status != 200 or "JSON" in outcome.call.kind:
            orjson.loads(outcome.body)
    except orjson.JSONDecodeError:
        return "invalid JSON"
    return None


def main(seconds: int, seed: int) -> None:
    draw, faults = random.Random(seed), Counter[str]()
    tried = Counter[tuple[str, bool]]()
    with serving("--workers", "1") as server, closing(Client(server.url, _HANG_S)) as client:
        sound, until = samples(client), time.monotonic() + seconds
        assert all(client.send(call).as_expected for call in sound)
        while time.monotonic() < until:
            call, wanted_json = draw.choice(sound), draw.random() < 0.5
            harm = damage_inside if call.kind == "XLSX" and draw.random() < 0.8 else damage
            body = harm(call.body or b"", draw)
            outcome = client.send(call._replace(body=body), {"Accept": JSON} if wanted_json else {})
            tried[call.kind, outcome.status == 200] += 1
            if fault := fault_in(outcome, wanted_json):
                faults[call.kind] += 1
                print(f"{call.kind}, {fault}: {body[:2000]!r}", file=sys.stderr)
    conclude(
        (
            f"{kind}: answered, refused, faults",
            f"{tried[kind, True]}, {tried[kind, False]}, {faults[kind]}",
            not faults[kind],
        )
        for kind in dict.fromkeys(call.kind for call in sound)
    )


if __name__ == "__main__":
    duration_s, seed = [*map(int, sys.argv[1:]), *(120, 1)[len(sys.argv) - 1 :]]
    main(duration_s, seed)
