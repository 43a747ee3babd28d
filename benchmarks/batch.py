"""A batch of shaft-instruction/section over HTTP, against single calls and marshmallow."""

import csv
import io
import random
import statistics
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import marshmallow
import orjson

from benchmarks.calling import client_of_one_worker, seconds
from rocknorms.calc import Choice, Field, Flag, Number
from rocknorms.formats.tables.answering import MEDIA_TYPES
from rocknorms.formats.tables.xlsx_write import new_workbook
from rocknorms.norms import CALCULATORS

SECTION = CALCULATORS["shaft-instruction/section"]
_BATCH = f"/v1/batch/{SECTION.id}"
_SMALL, _LARGE = 10_000, 100_000
_SINGLE_CALLS = 1_000
_ROUNDS = 5

Rows = list[dict[str, Any]]


class Cost(NamedTuple):
    seconds: float
    peak_mb: float
    added_mb: float


def sections(count: int) -> Rows:
    """Stable and unstable rock, wet and dry, passing and failing. Every row gives every field."""
    draw = random.Random(1)
    return [
        {
            "diameter_m": draw.choice((5, 6, 7, 8)),
            "depth_m": round(draw.uniform(50, 1150), 1),
            "ucs_mpa": round(draw.uniform(20, 120), 1),
            "unit_weight_kn_m3": round(draw.uniform(22, 28), 1),
            "weakening": draw.choice(("none", "moderate", "significant", "severe")),
            "dip_deg": draw.randrange(60),
            "sinking": draw.choice(("sequential", "parallel", "combined")),
            "lining": "monolithic",
            "water_pressure_kpa": draw.choice((0, 0, 0, 150)),
            "grouted": False,
            "material_strength_mpa": draw.choice((8.5, 11.5, 14.5)),
            "provided_thickness_m": draw.choice((0.25, 0.3, 0.4, 0.5)),
        }
        for _ in range(count)
    ]


def stock_schema() -> marshmallow.Schema:
    """The same declarations as marshmallow's own fields."""

    def stock(field: Field) -> marshmallow.fields.Field[Any]:
        if isinstance(field, Number):
            within = marshmallow.validate.Range(field.low, field.high)
            return marshmallow.fields.Float(required=field.required, validate=within)
        if isinstance(field, Choice):
            one_of = marshmallow.validate.OneOf(field.options)
            return marshmallow.fields.String(required=field.required, validate=one_of)
        assert isinstance(field, Flag)
        return marshmallow.fields.Boolean(required=field.required)

    return marshmallow.Schema.from_dict({field.name: stock(field) for field in SECTION.fields})()


def rates(rows: Rows) -> dict[str, float]:
    """Rows a second. The contenders take turns, so that a slow spell falls on them all."""
    body, bodies = orjson.dumps({"rows": rows}), list(map(orjson.dumps, rows[:_SINGLE_CALLS]))
    some, stock, own = rows[:_SMALL], stock_schema(), SECTION.schema.marshmallow
    with client_of_one_worker() as client:
        contenders: dict[str, tuple[int, Callable[[], object]]] = {
            "JSON batch, end to end": (len(rows), partial(client.post, _BATCH, body)),
            "Single calls from one client": (
                len(bodies),
                partial(client.post_each, f"/v1/{SECTION.id}", bodies),
            ),
            "marshmallow `many=True`, stock fields": (_SMALL, partial(stock.load, some, many=True)),
            "marshmallow `many=True`, the service's lighter fields": (
                _SMALL,
                partial(own.load, some, many=True),
            ),
        }
        rounds = [
            [count / seconds(work) for count, work in contenders.values()] for _ in range(_ROUNDS)
        ]
    return dict(zip(contenders, map(statistics.median, zip(*rounds, strict=True)), strict=True))


def encoded(rows: Rows, format: str) -> bytes:
    if format == "json":
        return orjson.dumps({"rows": rows})
    if format == "geojson":
        point = {"type": "Point", "coordinates": [5120.5, 8340.25]}
        features = [{"type": "Feature", "geometry": point, "properties": row} for row in rows]
        return orjson.dumps({"type": "FeatureCollection", "features": features})
    table = [list(rows[0]), *(list(row.values()) for row in rows)]
    if format == "xlsx":
        return new_workbook({"cases": table})
    text = io.StringIO()
    csv.writer(text).writerows(table)
    return text.getvalue().encode()


def costs(rows: Rows, format: str, media_type: str) -> tuple[Cost, Cost]:
    """Small and large take turns for as many rows, each on a worker whose peak is its own."""
    with client_of_one_worker() as first, client_of_one_worker() as second:
        turns = (
            (first, [encoded(rows[:_SMALL], format)] * (_LARGE // _SMALL)),
            (second, [encoded(rows, format)]),
        )
        for client, _ in turns:
            client.post(_BATCH, encoded(rows[:1], format), media_type)
        idle_mb = first.server.worker_mb()
        rounds = [
            [
                seconds(partial(client.post_each, _BATCH, bodies, media_type)) / len(bodies)
                for client, bodies in turns
            ]
            for _ in range(_ROUNDS)
        ]
        peaks = [client.server.worker_mb("VmHWM") for client, _ in turns]
    small, large = (
        Cost(statistics.median(times), peak, peak - idle_mb)
        for times, peak in zip(zip(*rounds, strict=True), peaks, strict=True)
    )
    return small, large


def main() -> None:
    rows = sections(_LARGE)
    measured = rates(rows)
    batch = next(iter(measured.values()))
    print("| Work | Rows/s | The batch is faster by |\n|---|---|---|")
    for name, rate in measured.items():
        print(f"| {name} | {rate:,.0f} | {batch / rate:.1f}× |")
    print(
        f"\n| Format | {_SMALL:,} rows, s | {_LARGE:,} rows, s | Time grows | Added memory grows "
        "| Worker's peak, MB |\n|---|---|---|---|---|---|"
    )
    for format, media_type in MEDIA_TYPES.items():
        small, large = costs(rows, format, media_type)
        print(
            f"| {format} | {small.seconds:.2f} | {large.seconds:.2f} "
            f"| {large.seconds / small.seconds:.1f}× | {large.added_mb / small.added_mb:.1f}× "
            f"| {large.peak_mb:.0f} |"
        )


if __name__ == "__main__":
    main()
