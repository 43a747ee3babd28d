"""Cages of reinforcement, as one section and as an arch."""

import math
from itertools import product

import pytest

from rocknorms import calculate
from tests.support.calling import answer, checks_by_id, client, refusal, result, warning_codes
from tests.support.steel import phi, step

GIRDER, ARCH = "vsn-49-86/lattice-girder", "vsn-49-86/lattice-arch"
SECTION = {
    "moment_knm": 30,
    "thrust_kn": 150,
    "shear_kn": 0,
    "effective_length_m": 5,
    "girder_depth_m": 0.3,
}
BARS = {"provided_chord_diameter_mm": 25, "provided_diagonal_diameter_mm": 14}
CHORD_CM2 = 2 * math.pi * 1.25**2
TUNNEL = {
    "radius_m": 2.79,
    "wall_height_m": 2.8,
    "design_vertical_kpa": 55,
    "design_horizontal_kpa": 6,
    "specific_subgrade_n_cm3": 1000,
    "girder_depth_m": 0.275,
}


def girder(**inputs):
    return answer(GIRDER, **SECTION | BARS | inputs)


def test_pure_bending_is_a_couple_in_the_chords():
    checks = checks_by_id(girder(thrust_kn=0))
    assert checks["chord_tension"]["demand"] == pytest.approx(1000 / CHORD_CM2)
    assert checks["chord"]["demand"] == pytest.approx(
        1000 / CHORD_CM2 / phi(1.14 * 30 / 0.625, 375)
    )
    assert "in_plane" not in checks


def test_tension_leaves_nothing_to_buckle():
    answered = girder(moment_knm=0, thrust_kn=-300)
    checks = checks_by_id(answered)
    assert checks["chord_tension"]["demand"] == pytest.approx(1500 / CHORD_CM2)
    assert not checks.keys() & {"chord", "in_plane"}
    assert warning_codes(answered) == {"in_tension"}


def test_formula_15_needs_a_tenth_of_the_squash_load():
    limit = 0.1 * 2 * CHORD_CM2 * 37.5
    light, heavy = (girder(thrust_kn=k * limit) for k in (0.99, 1.01))
    bending = 30_000 / step(light, "W_x") / (0.95 * 375)
    assert checks_by_id(light)["strength"]["demand"] == pytest.approx(0.099 / 0.95 + bending)
    assert checks_by_id(heavy)["strength"]["demand"] == pytest.approx(
        (0.101 / 0.95) ** 1.5 + bending / 1.26
    )


def test_the_lacing_factor_is_the_shear_flexibility_of_a_truss():
    angle = math.atan(0.3 / 0.15)
    theory = math.pi**2 / (math.sin(angle) ** 2 * math.cos(angle))
    assert step(girder(), "k") == pytest.approx(theory, rel=0.015)


def test_the_lacing_carries_a_least_shear():
    answered = girder()
    least = 7.15e-6 * (2330 - 560) * 150 / phi(step(answered, "λ_ef"), 375)
    assert answered["result"]["diagonal_force_kn"] == pytest.approx(least / 2 * math.hypot(1, 0.5))


def test_a_narrow_cage_buckles_sideways_unless_braced():
    narrow = girder(girder_width_m=0.1)
    assert not checks_by_id(narrow)["chord_out_of_plane"]["ok"]
    assert girder(girder_width_m=0.1, unbraced_length_m=1.5)["verdict"] == "pass"


def test_the_mass_is_that_of_the_bars():
    # GOST 5781: 3.85 and 1.21 kg/m. Each face has two diagonals to a panel of 0.3 m.
    lacing = 4 * 2 * math.hypot(0.3, 0.15) / 0.3
    assert girder()["result"]["mass_kg_m"] == pytest.approx(4 * 3.85 + lacing * 1.21, rel=2e-3)


@pytest.mark.parametrize(("moment", "shear"), [(5, 0), (30, 120), (90, 20), (400, 0)])
def test_the_chosen_bars_are_the_lightest_that_pass(moment, shear):
    pairs = product(
        (12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40), (8, 10, 12, 14, 16, 18, 20, 22, 25)
    )
    batch = {
        "common": SECTION | {"moment_knm": moment, "shear_kn": shear},
        "rows": [{}, *(dict(zip(BARS, pair, strict=True)) for pair in pairs)],
    }
    chosen, *each = client().post(f"/v1/batch/{GIRDER}", json=batch).json["rows"]
    masses = [row["result"]["mass_kg_m"] for row in each if row["verdict"] == "pass"]
    assert chosen["result"]["mass_kg_m"] == min(masses, default=None)
    assert chosen["verdict"] == ("pass" if masses else "fail")


def test_one_provided_bar_is_kept():
    found = result(GIRDER, **SECTION, provided_chord_diameter_mm=30)
    assert found["chord_diameter_mm"] == 30
    assert found["diagonal_diameter_mm"] < 14


def test_a_diagonal_cannot_outrun_its_panel():
    assert refusal(GIRDER, **SECTION, panel_length_m=0.3, diagonal_run_m=0.4) == {
        "diagonal_run_m": "inconsistent"
    }


def test_a_long_zigzag_lengthens_the_chord_between_nodes():
    answered = girder(diagonal_run_m=0.3)
    assert answered["result"]["panel_length_m"] == 0.6
    assert step(answered, "λ", note="A chord") == pytest.approx(1.14 * 60 / 0.625)


def test_diagonals_are_not_passed_without_the_shear():
    assert refusal(GIRDER, **SECTION | {"shear_kn": None}) == {"shear_kn": "required"}


def test_the_arch_is_checked_as_the_girder_at_its_worst_node():
    answered = answer(ARCH, **TUNNEL, **BARS, provided_spacing_m=1.2)
    found, forces = answered["result"], ("moment_knm", "thrust_kn", "shear_kn")
    common = BARS | {"girder_depth_m": 0.275, "effective_length_m": math.pi * 2.79 / math.sqrt(3)}
    batch = {"common": common, "rows": [{name: n[name] for name in forces} for n in found["nodes"]]}
    rows = client().post(f"/v1/batch/{GIRDER}", json=batch).json["rows"]
    assert found["utilisation"] == pytest.approx(max(row["result"]["utilisation"] for row in rows))
    assert found["steel_kg_m"] == pytest.approx(found["mass_kg_m"] * (math.pi * 2.79 + 5.6) / 1.2)
    assert step(answered, "ε") == pytest.approx(0.05 / 1.2)
    assert "cage_contact" in warning_codes(answered)


def test_every_option_of_the_arch_passes_and_none_could_stand_wider():
    chosen = result(ARCH, **TUNNEL)
    assert chosen["steel_kg_m"] == min(option["steel_kg_m"] for option in chosen["options"])
    assert chosen["diagonal_diameter_mm"] >= chosen["chord_diameter_mm"] / 2
    for option in chosen["options"]:
        design = TUNNEL | {"provided_chord_diameter_mm": option["chord_diameter_mm"]}
        verdicts = [
            calculate(ARCH, design | {"provided_spacing_m": option["spacing_m"] + more})["verdict"]
            for more in (0, 0.05)
        ]
        assert verdicts == ["pass", "fail"]
