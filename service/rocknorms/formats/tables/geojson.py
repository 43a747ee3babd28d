"""A GeoJSON layer. Only its features' properties are read or added to; all else is left alone."""

from collections.abc import Iterable, Sequence
from typing import Any

from rocknorms.calc import Refusal, Refused, Text
from rocknorms.formats.json_text import write_json
from rocknorms.formats.tables.grid import Grid, Row, keyed_grid
from rocknorms.formats.tables.limits import Chunks

Layer = dict[str, Any]

_NOT_A_LAYER = Refusal(
    "invalid_type",
    Text(
        "GeoJSON must be a FeatureCollection with a list of features.",
        "GeoJSON должен быть объектом FeatureCollection со списком features.",
    ),
)
_NOT_A_FEATURE = Refusal(
    "invalid_type",
    Text(
        "{field} must be a Feature whose properties are an object or null.",
        "{field} должен быть объектом Feature, а его properties — объектом или null.",
    ),
)


def is_layer(document: object) -> bool:
    return isinstance(document, dict) and document.get("type") == "FeatureCollection"


def layer_grid(layer: Any) -> Grid:
    if not is_layer(layer) or not isinstance(layer.get("features"), list):
        raise Refused(_NOT_A_LAYER.at(""))
    for position, feature in enumerate(layer["features"]):
        is_feature = isinstance(feature, dict) and feature.get("type") == "Feature"
        if not is_feature or not isinstance(feature.get("properties"), dict | None):
            raise Refused(_NOT_A_FEATURE.at(f"features[{position}]"))
    return keyed_grid([feature.get("properties") or {} for feature in layer["features"]])


def write_layer(layer: Layer, names: Sequence[str], rows: Iterable[Row]) -> list[bytes]:
    """The layer with each feature's row added to its properties. Members keep their order."""
    chunks = Chunks()
    for position, (member, value) in enumerate(layer.items()):
        chunks.add((b"," if position else b"{") + write_json(member) + b":")
        if member != "features":
            chunks.add(write_json(value))
            continue
        chunks.add(b"[")
        for number, (feature, row) in enumerate(zip(value, rows, strict=True)):
            properties = (feature.get("properties") or {}) | dict(zip(names, row, strict=True))
            chunks.add(
                (b",\n" if number else b"\n") + write_json(feature | {"properties": properties})
            )
        chunks.add(b"\n]")
    chunks.add(b"}\n")
    return chunks.pieces()
