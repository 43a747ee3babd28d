"""The ground's curves, the stresses along a radius, and the wave's way into a shelter."""

import struct

import numpy as np
import pytest

from rocknorms.norms import CALCULATORS
from rocknorms.report.drawing.emf import to_emf
from rocknorms.report.drawing.model import AMBER, BLUE, GREEN, GREY, INK, PALE_GREY, Drawing, Style
from rocknorms.report.drawings import drawings_of
from tests.support.drawings import assert_legible, centre, painted, read, words
from tests.support.notes import FORMATS, note, report, svg_texts

SUPPORT, PATH, SHELTER = "convergence/support", "sp-93/blast-path", "sp-93/shelter"
STAGES = CALCULATORS[PATH].example["stages"]
LONG = "Главный откаточный штрек горизонта минус триста двадцать метров, западное крыло"


def drawn(id, lang="en", **changes):
    answer = CALCULATORS[id].calculate(CALCULATORS[id].example | changes, lang)
    (drawing,) = drawings_of(answer, lang).values()
    assert_legible(drawing)
    return answer["result"], drawing


def curve(drawing, colour):
    line = max(painted(drawing, stroke=colour, dashed=False), key=len)
    return np.array([read(drawing, point) for point in line])


def test_the_curves_cross_at_the_marked_equilibrium():
    result, drawing = drawn(SUPPORT)
    (dot,) = painted(drawing, fill=INK)
    u, p = read(drawing, centre(dot))
    assert (u, p) == pytest.approx((result["displacement_mm"], result["support_pressure_mpa"]))
    for colour in (BLUE, GREEN):
        assert np.interp(u, *curve(drawing, colour).T) == pytest.approx(p)
    assert "p = 0.193 MPa u = 59.4 mm" in words(drawing)


def test_curves_that_never_meet_have_no_point_and_say_so():
    _, drawing = drawn(SUPPORT, support_capacity_mpa=0.05)
    assert painted(drawing, fill=INK) == []
    assert curve(drawing, GREEN)[-1, 1] == pytest.approx(0.05)
    assert "do not meet" in words(drawing)


def test_a_curve_that_is_cut_short_or_a_support_left_idle_is_remarked_on():
    late = {"face_distance_m": None, "initial_displacement_mm": 300}
    assert "comes to rest before" in words(drawn(SUPPORT, **late)[1])
    assert "runs on beyond the chart" in words(drawn(SUPPORT, cohesion_mpa=0, **late)[1])


def test_the_stresses_and_the_plastic_zone_read_as_the_answer_has_them():
    result, drawing = drawn("protosenya/stresses", depth_m=2000, cohesion_mpa=0.3)
    for colour, name in ((BLUE, "radial_stress_mpa"), (AMBER, "hoop_stress_mpa")):
        expected = [(point["radius_m"], point[name]) for point in result["profile"]]
        assert curve(drawing, colour) == pytest.approx(np.array(expected))
    wall, edge, *_ = (read(drawing, point)[0] for point in painted(drawing, fill=PALE_GREY)[0])
    assert (wall, edge) == pytest.approx((3.4, result["plastic_radius_m"]))


def test_the_entry_path_has_a_dot_at_the_end_of_each_stage():
    result, drawing = drawn(PATH)
    dots = np.array([read(drawing, centre(dot)) for dot in painted(drawing, fill=BLUE)])
    ends = [(stage["end_m"], stage["end_pressure_mpa"]) for stage in result["stages"]]
    assert dots == pytest.approx(np.array([(0, 0.2), *ends]), abs=1e-9)
    assert (np.diff(curve(drawing, BLUE)[:, 1]) < 1e-12).all()


@pytest.mark.parametrize(("factor", "doors"), [(0.99, False), (1.01, True)])
def test_the_threshold_is_where_the_calculator_asks_for_doors(factor, doors):
    _, drawing = drawn(PATH)
    level = read(drawing, painted(drawing, stroke=GREY, dashed=True)[0][0])[1]
    stage = {"kind": "resistance", "inflow_factor": 0.1}
    result, _ = drawn(PATH, surface_pressure_mpa=10 * factor * level, stages=[stage])
    assert result["front_pressure_mpa"] == pytest.approx(factor * level)
    assert result["protective_doors"] is doors


@pytest.mark.parametrize("count", [1, 50])
def test_one_stage_or_fifty_with_long_names_are_legible(count):
    pair = {"kind": "resistance", "inflow_factor": 0.95}, STAGES[1] | {"expansion_factor": 1}
    _, drawing = drawn(PATH, "ru", stages=[pair[i % 2] | {"name": LONG} for i in range(count)])
    assert ("1. Главный" in words(drawing)) == (count == 1)


def test_of_many_entrances_the_worst_are_drawn():
    shaft = CALCULATORS[SHELTER].example["entrances"][1]
    entrances = [
        shaft | {"name": f"E{i}", "stages": [shaft["stages"][1] | {"length_m": 600 - 40 * i}]}
        for i in range(1, 13)
    ]
    said = words(drawn(SHELTER, entrances=entrances)[1])
    assert [f"E{i} —" in said for i in range(1, 13)] == [False] * 4 + [True] * 8
    assert "not drawn: 4" in said


def test_markup_in_the_name_of_a_stage_stays_text():
    body = CALCULATORS[PATH].example | {"stages": [STAGES[1] | {"name": "</text><a>&lt;"}]}
    pictures = [note(PATH, body, format).drawings[0] for format in FORMATS]
    for picture in (*pictures, report(PATH, body, format="svg")):
        assert "1. </text><a>&lt;" in svg_texts(picture)


def test_a_metafile_has_each_dash_as_a_line_of_its_own():
    drawing = Drawing("", 10, 10)
    drawing.line([(0, 0), (1, 0), (1, 5)], Style(dashed=True))
    data, at, lines = to_emf(drawing), 0, []
    while at < len(data):
        kind, size = struct.unpack_from("<2I", data, at)
        if kind == 4:
            lines.append(list(struct.iter_unpack("<2i", data[at + 28 : at + size])))
        at += size
    # Dashes of 1.6 mm and gaps of 1 mm, in hundredths.
    assert lines == [
        [(0, 0), (100, 0), (100, 60)],
        [(100, 160), (100, 320)],
        [(100, 420), (100, 500)],
    ]
