import json
import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest

from tests.support.tables import EXAMPLES, ROCK, codes, records, rows, send, single

LAYER = json.loads((EXAMPLES / "shafts.geojson").read_text())
COMMON = {"diameter_m": 6, "sinking": "combined", "unit_weight_kn_m3": 25}
needs_gdal = pytest.mark.skipif(not shutil.which("ogr2ogr"), reason="needs gdal-bin")


def layer_of(*properties):
    features = [{"type": "Feature", "geometry": None, "properties": p} for p in properties]
    return json.dumps({"type": "FeatureCollection", "features": features})


def expected_answers():
    own = [feature["properties"] for feature in LAYER["features"]]
    return [single(**COMMON, **{n: x for n, x in p.items() if n != "shaft"}) for p in own]


@pytest.mark.parametrize("sent", ["geojson", "json"])
def test_only_properties_are_added(sent):
    layer = json.loads(json.dumps(LAYER)) | {"bbox": [1, 2.0, 3, 4], "mine": {"grid": "local"}}
    layer["features"][0] |= {"id": "007", "style": [1, None]}
    layer["features"][1]["properties"] |= {"tags": {"a": [1]}, "formula": "=1+1"}
    response = send(json.dumps(layer), sent, **COMMON)
    assert response.mimetype == "application/geo+json"
    answer = json.loads(response.data)
    for new, old, expected in zip(
        answer["features"], layer["features"], expected_answers(), strict=True
    ):
        added = {n: new["properties"].pop(n) for n in new["properties"].keys() - old["properties"]}
        assert added.items() >= (expected["result"] | {"verdict": expected["verdict"]}).items()
        assert not any(isinstance(value, dict | list) for value in added.values())
    assert json.dumps(answer) == json.dumps(layer)


def test_a_bad_feature_is_refused_alone():
    text = layer_of({"depth_m": "1 100,5"}, None, {"depth_m": [5]})
    good, empty, bad = (f["properties"] for f in send(text, "geojson", **ROCK).json["features"])
    assert good["thickness_m"] == single(**ROCK, depth_m=1100.5)["result"]["thickness_m"]
    assert (empty["verdict"], bad["thickness_m"]) == ("refused", None)
    assert bad["errors"].startswith("invalid_type: Feature 3, property “depth_m”: ")


def test_a_layer_as_an_envelope_or_a_table():
    assert rows(json.dumps(LAYER), "geojson", **COMMON) == expected_answers()
    table = records(send(json.dumps(LAYER), "geojson", format="csv", **COMMON))
    assert [row["verdict"] for row in table] == ["pass", "fail", "pass"]


def test_an_empty_layer_comes_back_empty():
    assert send(layer_of(), "geojson").json == json.loads(layer_of())


@pytest.mark.parametrize(
    ("document", "field"),
    [([], ""), (LAYER["features"][0], ""), (LAYER | {"features": [1]}, "features[0]")],
)
def test_what_is_no_layer_is_refused(document, field):
    assert codes(send(json.dumps(document), "geojson")) == {field: "invalid_type"}


def ogr2ogr(*arguments):
    command = ["ogr2ogr", *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, timeout=60).stdout


def select(path, query):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


@needs_gdal
@pytest.mark.slow
def test_geopackage_round_trip(tmp_path):
    before, after, answer = (tmp_path / name for name in ("a.gpkg", "b.gpkg", "answer.geojson"))
    ogr2ogr("-preserve_fid", before, EXAMPLES / "shafts.geojson")
    layer = ogr2ogr("-f", "GeoJSON", "-preserve_fid", "/vsistdout/", before, "shafts")
    answer.write_bytes(send(layer, "geojson", **COMMON).data)
    ogr2ogr("-preserve_fid", after, answer)
    for unchanged in (
        "SELECT fid, geom, shaft, depth_m, water_pressure_kpa FROM shafts",
        "SELECT table_name, srs_id, z FROM gpkg_geometry_columns",
    ):
        assert select(after, unchanged) == select(before, unchanged)
    assert select(after, "SELECT fid, thickness_m, verdict FROM shafts") == [
        (fid, row["result"]["thickness_m"], row["verdict"])
        for fid, row in zip((10, 20, 30), expected_answers(), strict=True)
    ]


@needs_gdal
@pytest.mark.slow
def test_a_shapefile_needs_its_cut_names_mapped(tmp_path):
    ogr2ogr(tmp_path / "shafts.shp", EXAMPLES / "shafts.geojson")
    layer = ogr2ogr("-f", "GeoJSON", "/vsistdout/", tmp_path / "shafts.shp")
    cut = {"water_pres": "unknown_field", "provided_t": "unknown_field"}
    assert codes(send(layer, "geojson", **COMMON)) == cut
    mapped = ["water_pres:water_pressure_kpa", "provided_t:provided_thickness_m"]
    assert rows(layer, "geojson", map=mapped, **COMMON) == expected_answers()
