import math

import pytest

from rocknorms.norms import CALCULATORS
from tests.support.calling import answer, refusal, result, warning_codes

COMPARE = "compare/shaft"
NORMS = {"sp_91": "sp-91/shaft", "shaft_instruction": "shaft-instruction/shaft"}
SHAFTS = (COMPARE, *NORMS.values())
EXAMPLE = CALCULATORS[COMPARE].example
OPTIONS = {"diameter_m": 6, "sinking": "combined", "collar_depth_m": 0}
ROCK = {
    "top_m": 0,
    "bottom_m": 450,
    "unit_weight_kn_m3": 25,
    "ucs_mpa": 40,
    "dip_deg": 5,
    "joint_spacing_m": 0.3,
    "weakening": "significant",
}
DEFORMATION = {"poisson": 0.3, "cohesion_mpa": 1, "friction_angle_deg": 28, "modulus_mpa": 3000}
RING = {
    "lining_modulus_mpa": 27_500,
    "lining_poisson": 0.2,
    "face_distance_m": 4,
    "face_decay_per_m": 0.4,
}


def calculate(calculator, log):
    return CALCULATORS[calculator].calculate(log)


def deepest(**changes):
    log = OPTIONS | {"layers": [ROCK]} | changes
    answered = answer(COMPARE, **log)
    return answered, answered["result"]["intervals"][-1]


@pytest.mark.parametrize("source", SHAFTS)
@pytest.mark.parametrize("calculator", SHAFTS)
def test_every_calculator_takes_the_log_of_every_other(source, calculator):
    assert calculate(calculator, CALCULATORS[source].example)["result"]["depth_m"] == 860


def test_fields_of_other_methods_change_nothing_and_are_named():
    plain = calculate(NORMS["shaft_instruction"], CALCULATORS[NORMS["shaft_instruction"]].example)
    full = calculate(NORMS["shaft_instruction"], EXAMPLE)
    assert full["result"] == plain["result"]
    (unread,) = (w["message"] for w in full["warnings"] if w["code"] == "unused_input")
    assert all(name in unread for name in ("joint_spacing_m", "permeability_m_day", "poisson"))
    assert "unused_input" not in warning_codes(plain)


@pytest.mark.parametrize("method", NORMS)
def test_a_norm_gives_what_its_own_calculator_does(method):
    compared = calculate(COMPARE, EXAMPLE)["result"]["intervals"]
    for own in calculate(NORMS[method], EXAMPLE)["result"]["intervals"]:
        within = [i[method] for i in compared if own["top_m"] <= i["top_m"] < own["bottom_m"]]
        assert max(i["thickness_m"] for i in within) == pytest.approx(own["thickness_m"])


def test_the_thickest_governs_and_makes_the_volume():
    found = calculate(COMPARE, EXAMPLE)["result"]
    volume = 0
    for interval in found["intervals"]:
        d = max(interval[method]["thickness_m"] or 0 for method in (*NORMS, "protosenya"))
        governing = interval[interval["governing_method"].replace("-", "_")]
        assert interval["thickness_m"] == governing["thickness_m"] == d
        volume += math.pi * ((3.5 + d) ** 2 - 3.5**2) * (interval["bottom_m"] - interval["top_m"])
    assert found["concrete_volume_m3"] == pytest.approx(volume)
    lengths = [method["governing_length_m"] for method in found["methods"]]
    assert sum(lengths) == pytest.approx(860)
    assert all(lengths)


@pytest.mark.parametrize(
    ("changes", "method", "status", "named"),
    [
        ({"layers": [ROCK | {"ucs_mpa": 8}]}, "sp_91", "out-of-scope", "layers[0].ucs_mpa"),
        ({"sinking": "drilled"}, "sp_91", "out-of-scope", "sinking"),
        ({"diameter_m": 10}, "shaft_instruction", "out-of-scope", "diameter_m"),
        (
            {"layers": [ROCK | {"bottom_m": 1300, "ucs_mpa": 90}]},
            "shaft_instruction",
            "out-of-scope",
            "layers[0].bottom_m",
        ),
        (
            {"linings": [{"top_m": 400, "bottom_m": 450, "lining": "shotcrete"}]},
            "shaft_instruction",
            "out-of-scope",
            "linings[0].lining",
        ),
        (
            {"layers": [{name: x for name, x in ROCK.items() if name != "weakening"}]},
            "shaft_instruction",
            "no-data",
            "layers[0].weakening",
        ),
    ],
)
def test_a_norm_that_cannot_answer_says_why_and_the_other_goes_on(changes, method, status, named):
    answered, interval = deepest(**changes, provided_thickness_m=0.5, material_strength_mpa=20)
    (other,) = NORMS.keys() - {method}
    assert (interval[method]["status"], interval[method]["thickness_m"]) == (status, None)
    assert named in interval[method]["reason"]
    assert interval["thickness_m"] == interval[other]["thickness_m"] > 0
    assert "method_not_applied" in warning_codes(answered)
    assert answered["verdict"] is None


def test_an_interval_that_no_method_covers_has_no_thickness():
    answered, interval = deepest(sinking="drilled", lining="shotcrete")
    assert (interval["governing_method"], interval["thickness_m"]) == (None, None)
    assert answered["result"]["concrete_volume_m3"] is None


@pytest.mark.parametrize(("provided", "verdict"), [(0.2, "pass"), (0.19, "fail")])
def test_a_provided_thickness_must_meet_every_norm(provided, verdict):
    answered, interval = deepest(provided_thickness_m=provided)
    assert interval["protosenya"]["status"] == "no-data"
    assert answered["verdict"] == verdict


def test_beyond_half_a_metre_the_given_material_governs():
    answered, interval = deepest(
        material_strength_mpa=2.5, layers=[ROCK | {"joint_spacing_m": 0.05, "ucs_mpa": 30}]
    )
    assert (interval["governing_method"], answered["verdict"]) == ("sp-91", "fail")
    assert interval["sp_91"]["thickness_m"] == 0.5
    assert interval["thickness_m"] == interval["sp_91"]["calculated_thickness_m"] > 0.5


@pytest.mark.parametrize("formula", ["printed", "plane-strain"])
def test_protosenyas_ring_just_carries_its_own_load(formula):
    ring = RING | {"ring_formula": formula}
    _, interval = deepest(**ring, layers=[ROCK | DEFORMATION], material_strength_mpa=10)
    found = interval["protosenya"]
    alone = result(
        "protosenya/lining-load",
        **DEFORMATION | ring,
        depth_m=450,
        unit_weight_kn_m3=25,
        inner_radius_m=3,
        outer_radius_m=3 + found["thickness_m"],
    )
    assert found["thickness_m"] > 0.2
    assert found["max_load_kpa"] == pytest.approx(1000 * alone["load_mpa"])
    assert alone["lining_stress_mpa"] == pytest.approx(10)


def test_no_ring_carries_protosenyas_load():
    soft = ROCK | DEFORMATION | {"modulus_mpa": 300}
    answered, interval = deepest(**RING, layers=[soft])
    assert (interval["governing_method"], interval["thickness_m"]) == ("protosenya", None)
    assert answered["verdict"] == "fail"


def test_a_provided_ring_is_checked_under_its_own_load():
    log = {**RING, "layers": [ROCK | DEFORMATION], "material_strength_mpa": 10}
    least = deepest(**log)[1]["protosenya"]["thickness_m"]
    for margin, ok in ((0.01, True), (-0.01, False)):
        checks = deepest(**log, provided_thickness_m=least + margin)[0]["checks"]
        assert [check["ok"] for check in checks if check["id"] == "lining_stress"][-1] is ok


@pytest.mark.parametrize(
    ("changes", "code"),
    [({"layers": [ROCK | {"poisson": 0.3}]}, "method_not_applied"), (RING, "unused_input")],
)
def test_half_the_data_for_protosenya_is_pointed_out(changes, code):
    assert code in warning_codes(deepest(**changes)[0])


def test_a_broken_log_is_refused_whole():
    layers = [ROCK, ROCK | {"top_m": 460, "bottom_m": 500}]
    assert refusal(COMPARE, **OPTIONS, layers=layers) == {"layers[1].top_m": "gap"}


def test_the_instruction_alone_refuses_shotcrete():
    log = OPTIONS | {"layers": [ROCK], "lining": "shotcrete"}
    assert refusal(NORMS["shaft_instruction"], **log) == {"lining": "out_of_scope"}


def test_a_ring_thicker_than_its_trial_under_seepage_is_a_lower_bound():
    aquifer = {"top_m": 100, "bottom_m": 450, "water_pressure_kpa": 2500}
    seeping = aquifer | {"permeability_m_day": 0.08, "influence_radius_m": 300}
    answered, interval = deepest(aquifers=[seeping], material_strength_mpa=7)
    assert interval["sp_91"]["calculated_thickness_m"] > 0.5
    assert "thickness_is_a_lower_bound" in warning_codes(answered)
    stronger, _ = deepest(aquifers=[seeping], material_strength_mpa=30)
    assert "thickness_is_a_lower_bound" not in warning_codes(stronger)
