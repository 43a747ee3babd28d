import math

import pytest

from rocknorms.norms import CALCULATORS
from rocknorms.report.drawing.model import AMBER, BLUE, GREY, INK, PALE_AMBER, PAPER, RED
from rocknorms.report.drawings import drawings_of, offers
from tests.support.drawings import assert_legible, centre, painted, texts, words

FRAME = CALCULATORS["vsn-49-86/frame"]
# With no bedding to speak of, a ring has M = (q − p)·r²/4·cos 2θ and N = q·r at its sides.
FREE_RING = {"hinges_deg": None, "radius_m": 2, "subgrade_kn_m3": 1, "self_weight_kn_m": 0}
FREE_RING |= {"vertical_kpa": 50, "floor_kpa": 50, "horizontal_kpa": 20}


def drawn(calculator=FRAME, lang="en", **changes):
    answer = calculator.calculate(calculator.example | changes, lang)
    return answer["result"], drawings_of(answer, lang)["forces"]


def ring_of(drawing, panel):
    axis = painted(drawing, stroke=INK, width=0.45)[panel]
    return centre(axis), math.dist(centre(axis), axis[0])


def test_moments_are_drawn_on_the_side_in_tension_and_to_one_scale():
    _, drawing = drawn(**FREE_RING)
    (x, y), radius = ring_of(drawing, 0)
    ordinates = [
        (base, tip)
        for colour in (BLUE, AMBER)
        for base, tip in painted(drawing, stroke=colour, width=0.08)
        if base[0] < drawing.width / 2
    ]
    assert len(ordinates) > 50
    for base, tip in ordinates:
        from_crown = math.atan2(base[0] - x, y - base[1])
        inward = radius - math.dist((x, y), tip)
        assert inward == pytest.approx(8 * math.cos(2 * from_crown), abs=0.05)
    assert {"30", "−30", "100", "40"} <= set(texts(drawing))


def test_the_contact_zone_covers_the_pressed_nodes_and_no_others():
    result, drawing = drawn()
    axis = painted(drawing, stroke=INK, width=0.45)[2]
    marked = {point for line in painted(drawing, stroke=RED, width=1.1) for point in line}
    assert [point in marked for point in axis] == [node["contact"] for node in result["nodes"]]
    assert 0 < len(marked) < len(axis)
    assert len(set(map(centre, painted(drawing, stroke=INK, fill=PAPER)))) == 3 * 6


def test_the_displaced_shape_has_the_scale_that_it_states():
    result, drawing = drawn()
    rest, moved = painted(drawing, stroke=GREY, dashed=True)[0], painted(drawing, width=0.45)[-1]
    mm_per_mm = ring_of(drawing, 0)[1] / 1900
    times = (moved[0][1] - rest[0][1]) / mm_per_mm / -result["nodes"][0]["displacement_y_mm"]
    assert f"(drawn × {times:.0f})" in words(drawing)


def test_even_pressure_gives_one_thrust_and_no_diagram_of_rounding_errors():
    _, drawing = drawn(**FREE_RING | {"horizontal_kpa": 50})
    assert texts(drawing).count("100") == 1
    assert painted(drawing, fill=PALE_AMBER)[:-1] == []
    assert "No ground reaction" in texts(drawing)


@pytest.mark.parametrize(
    "corners", [[(-0.3, 0), (-0.3, 9), (0.3, 9)], [(-9, 0), (-9, 0.3), (9, 0.3)]]
)
def test_a_tall_or_flat_frame_is_legible(corners):
    points = [{"x_m": x, "y_m": y} for x, y in (*corners, (corners[2][0], 0))]
    shape = {"shape": "polyline", "points": points, "radius_m": None, "hinges_deg": None}
    assert_legible(drawn(lang="ru", feet="fixed", **shape)[1])


def test_a_failing_frame_says_so_and_names_what_its_forces_are_for():
    steel = words(drawn(CALCULATORS["vsn-49-86/steel-arch"], provided_profile="I14")[1])
    assert "in one frame" in steel
    assert "NOT met" in steel
    assert "per metre" in words(drawn()[1])
    assert "NOT met" not in words(drawn()[1])


def test_every_calculator_with_nodes_is_drawn():
    with_nodes = {id for id, c in CALCULATORS.items() if "nodes" in (o.name for o in c.outputs)}
    assert with_nodes == {id for o in offers() if o.name == "forces" for id in o.calculators}


def test_a_section_has_the_forces_of_each_framed_option_after_its_own_drawing():
    section = CALCULATORS["vsn-49-86/section"]
    weak = {"f_mass": 1.5, "f_sample": 2, "stability_category": "IV", "bolts": None}
    answer = section.calculate(
        section.example | weak | {"shotcrete": None, "specific_subgrade_n_cm3": 750}
    )
    names = list(drawings_of(answer, "en"))
    framed = {f"forces-{o['type']}" for o in answer["result"]["options"] if o["nodes"]}
    assert len(framed) > 1
    assert set(names[-len(framed) :]) == framed
    assert names[0].startswith("section")
