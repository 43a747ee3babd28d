"""The 25 examples of the instruction's Appendix 1, through HTTP.

`printed` is the instruction's figure. Where it is not the right one to its last digit,
`right` comes from separate arithmetic and `why` gives the cause.
"""

from decimal import Decimal
from typing import NamedTuple

import pytest

from tests.support.calling import answer, result


class Figure(NamedTuple):
    example: int
    calculator: str
    inputs: dict
    result: str
    printed: str
    right: str = ""
    why: str = ""


ROOT_ROUNDED = "the print rounds the square root before it subtracts 1"
SHARES_ROUNDED = "the print adds rounded shares of the buildings"
ROUNDED_ON = "the print carries rounded intermediate values"
Q1_MISPRINT = "the print takes q₁ = 21.2 kPa at 5 m, where formula (9) gives 13.3"

JUNCTION = {"junction_distance_m": 0}
TUBBING = {"lining": "tubbing"}


def building(weight, near, far, width, bearing):
    names = ("weight_kn", "near_distance_m", "far_distance_m", "width_m", "bearing_deg")
    return dict(zip(names, (weight, near, far, width, bearing), strict=True))


def rock(ucs, weakening):
    return {"ucs_mpa": ucs, "weakening": weakening, "unit_weight_kn_m3": 25}


def shaft(diameter, depth, dip, sinking="combined"):
    return {"diameter_m": diameter, "depth_m": depth, "dip_deg": dip, "sinking": sinking}


def soil(radius, depth, friction=16, weight=25):
    return {
        "radius_m": radius,
        "depth_m": depth,
        "friction_angle_deg": friction,
        "unit_weight_kn_m3": weight,
    }


def ring(diameter, load, strength=7):
    place = {"depth_m": 900, "dip_deg": 20}
    return {"diameter_m": diameter, "max_load_kpa": load, "material_strength_mpa": strength} | place


def steep(depth, strength):
    return shaft(6, depth, 60) | rock(20, "severe") | {"material_strength_mpa": strength}


def critical(example, inputs, *figures):
    return Figure(example, "stability", inputs, "critical_depth_m", *figures)


def mean(example, inputs, *figures):
    return Figure(example, "load", inputs, "mean_load_kpa", *figures)


def peak(example, inputs, *figures):
    return Figure(example, "load", inputs, "max_load_kpa", *figures)


def thick(example, inputs, *figures):
    calculator = "section" if "ucs_mpa" in inputs else "thickness"
    return Figure(example, calculator, inputs, "calculated_thickness_m", *figures)


def surcharge(depth, *figures):
    return Figure(16, "collar-load", soil(4, depth) | HEADFRAME, "surcharge_kpa", *figures)


def collar_peak(depth, *figures):
    # The example counts the winder house, whose near point would lie beyond 5r of this shaft.
    buildings = [{**b, "near_distance_m": 12} for b in HEADFRAME["buildings"]]
    inputs = soil(2.5, depth) | {"buildings": buildings, "junction_distance_m": abs(depth - 5)}
    return Figure(23, "collar-load", inputs, "max_load_kpa", *figures)


HEADFRAME = {
    "buildings": [
        building(1050, 12, 15, 2.6, 0),
        building(7400, 18, 38.4, 18, 15),
        building(1050, 12, 15, 2.6, 30),
    ]
}
COLLAR = {"collar": True}
EXAMPLE_14 = shaft(6, 700, 12, "sequential") | TUBBING
EXAMPLE_14 |= {"junction_distance_m": 10, "water_pressure_kpa": 100, "grouted": True}
EXAMPLE_18 = {"diameter_m": 8, "max_load_kpa": 220, "provided_thickness_m": 0.35} | JUNCTION
EXAMPLE_19 = shaft(6, 500, 14) | rock(65, "moderate")
EXAMPLE_20 = shaft(6, 500, 14) | rock(65, "significant")
EXAMPLE_22 = shaft(7, 850, 20, "sequential") | rock(20, "severe") | TUBBING
EXAMPLE_22 |= {"junction_distance_m": 10, "material_strength_mpa": 23.1}

FIGURES = [
    critical(1, rock(30, "moderate"), "280"),
    critical(1, rock(30, "moderate") | JUNCTION, "140"),
    critical(1, rock(30, "moderate") | {"junction_distance_m": 10}, "187"),
    critical(2, rock(40, "significant"), "160"),
    critical(3, rock(60, "none"), "800"),
    critical(4, rock(60, "none") | JUNCTION, "400"),
    critical(5, rock(15, "none"), "200"),
    critical(5, rock(15, "none") | JUNCTION, "100"),
    mean(6, shaft(4, 900, 20), "117"),
    mean(6, shaft(4, 900, 46), "135"),
    mean(7, shaft(8, 900, 20), "143"),
    mean(8, shaft(8, 900, 20) | JUNCTION, "214.5"),
    mean(9, shaft(8, 900, 20) | {"water_pressure_kpa": 300}, "443"),
    mean(10, shaft(8, 900, 20) | {"wet_clay_or_coal": True}, "286"),
    peak(11, shaft(4, 900, 8), "257.4"),
    peak(11, shaft(4, 900, 46), "418.5"),
    peak(12, shaft(8, 900, 8), "314.6"),
    peak(13, shaft(4, 900, 8) | JUNCTION, "596.7"),
    peak(13, shaft(4, 900, 46) | JUNCTION, "749"),
    mean(14, EXAMPLE_14, "205"),
    peak(14, EXAMPLE_14, "389.5", "394.0", "the print rounds v = 0.307 to 0.3"),
    Figure(15, "collar-load", soil(3, 20, 18, 23), "max_load_kpa", "215", "214.0", ROUNDED_ON),
    surcharge(0, "58.0", "58.2", SHARES_ROUNDED),
    surcharge(10, "26.3", "26.0", SHARES_ROUNDED),
    surcharge(20, "17.6", "17.7", SHARES_ROUNDED),
    thick(17, ring(8, 220), "0.226"),
    Figure(17, "thickness", ring(8, 220), "thickness_m", "0.25"),
    thick(18, ring(8, 220) | JUNCTION, "0.558", "0.559", ROOT_ROUNDED),
    Figure(
        18, "required-strength", EXAMPLE_18, "required_strength_mpa", "10.68", "10.66", ROUNDED_ON
    ),
    Figure(19, "section", EXAMPLE_19, "critical_depth_m", "606", "607", "the print cuts 606.7"),
    Figure(19, "section", EXAMPLE_19, "thickness_m", "0.200"),
    Figure(20, "section", EXAMPLE_20, "critical_depth_m", "260"),
    Figure(20, "section", EXAMPLE_20, "max_load_kpa", "308"),
    thick(20, EXAMPLE_20, "0.243"),
    Figure(20, "section", EXAMPLE_20, "thickness_m", "0.250"),
    thick(21, ring(6, 450, 17.6) | TUBBING, "0.091"),
    Figure(22, "section", EXAMPLE_22, "max_load_kpa", "428"),
    thick(22, EXAMPLE_22, "0.0745", "0.076", ROOT_ROUNDED),
    collar_peak(0, "229", "229.6", SHARES_ROUNDED),
    collar_peak(5, "363", "295.1", Q1_MISPRINT),
    collar_peak(20, "490"),
    thick(23, ring(5, 229.6) | COLLAR, "0.170", "0.171", ROOT_ROUNDED),
    thick(23, ring(5, 295.1) | COLLAR | JUNCTION, "0.637", "0.493", Q1_MISPRINT),
    thick(23, ring(5, 489.6) | COLLAR, "0.395"),
    # Example 24 skips the correction for its 4 m diameter, so its peak loads are given.
    thick(24, ring(4, 50) | TUBBING, "0.0164"),
    thick(24, ring(4, 110) | TUBBING, "0.036", "0.037", ROOT_ROUNDED),
    thick(24, ring(4, 110), "0.054", "0.055", ROOT_ROUNDED),
    thick(24, ring(4, 255) | TUBBING | {"junction_distance_m": 10}, "0.088"),
    thick(24, ring(4, 255) | {"junction_distance_m": 10}, "0.132"),
    thick(24, ring(4, 255) | TUBBING | JUNCTION, "0.222", "0.221", ROOT_ROUNDED),
    thick(24, ring(4, 255) | JUNCTION, "0.332"),
    thick(25, steep(350, 7), "0.216", "0.219", ROOT_ROUNDED),
    thick(25, steep(350, 16) | JUNCTION, "0.418", "0.416", ROOT_ROUNDED),
    thick(25, steep(350, 21) | JUNCTION, "0.418", "0.307", "the scan shows 21 MPa for 16"),
    thick(25, steep(1200, 9), "0.288", "0.290", ROOT_ROUNDED),
    thick(25, steep(1200, 25) | JUNCTION, "0.445", "0.448", ROOT_ROUNDED),
]


@pytest.mark.parametrize("figure", FIGURES, ids=lambda f: f"{f.example}-{f.result}-{f.printed}")
def test_figure(figure):
    expected = Decimal(figure.right or figure.printed)
    half_a_digit = 0.51 * 10 ** expected.as_tuple().exponent
    found = result(f"shaft-instruction/{figure.calculator}", **figure.inputs)[figure.result]
    assert found == pytest.approx(float(expected), abs=half_a_digit)
    assert bool(figure.right) == bool(figure.why)


def test_no_example_is_left_out():
    assert {figure.example for figure in FIGURES} == set(range(1, 26))


def test_examples_2_and_19_say_whether_the_wall_stands():
    example_2 = rock(40, "significant") | {"depth_m": 300}
    assert result("shaft-instruction/stability", **example_2)["stable"] is False
    assert result("shaft-instruction/section", **EXAMPLE_19)["stable"] is True


def test_example_18_gets_the_advice_of_clause_23():
    (warning,) = answer("shaft-instruction/thickness", **ring(8, 220) | JUNCTION)["warnings"]
    assert (warning["code"], warning["clause"]) == ("thicker_than_advised", "23")
