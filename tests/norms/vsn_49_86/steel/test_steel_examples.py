"""The worked examples of Appendices 3 and 4. A comment gives the print where it differs."""

import numpy as np
import pytest

from rocknorms.norms.vsn_49_86.steel.eccentric_tables import LATTICE_TABLE, SOLID_TABLE
from tests.support.calling import answer, checks_by_id, result, warning_codes
from tests.support.steel import step

CAGE = {
    "girder_depth_m": 0.275,
    "panel_length_m": 0.3,
    "diagonal_run_m": 0.115,
    "effective_length_m": 5.06,
}
BARS = {"provided_chord_diameter_mm": 25, "provided_diagonal_diameter_mm": 14}
POINT_6 = {"moment_knm": -40.9, "thrust_kn": 171.56, "shear_kn": 49.3}
FRAME = {
    "span_m": 5.3,
    "height_m": 4.45,
    "cap_length_m": 1.96,
    "design_vertical_kpa": 58.2,
    "design_horizontal_kpa": 9,
    "self_weight_kpa": 0,
    "provided_profile": "I18",
    "provided_lagging_thickness_m": 0.05,
    "bearing_strength_mpa": 0.5,
}
ARCH = {
    "radius_m": 4.13,
    "wall_height_m": 2.4,
    "provided_profile": "I30",
    "provided_spacing_m": 1,
    "self_weight_kpa": 2,
    "steel_strength_mpa": 250,
    "elements": 20,
}
# Loads in kPa and K₀; the printout's M at nodes and N in elements, from the crown, in tf and m.
SECTIONS = {
    "1": (
        (44, 2.2, 2000),
        (9.6676, 7.9667, 3.3235, -2.6214, -7.637, -9.5313, -6.7643, -4.1733, -2.3193, -1.0025),
        (6.1027, 8.0346, 11.363, 15.085, 18.059, 19.305, 19.194, 19.338, 19.482, 19.626),
    ),
    "2": (
        (62, 4.3, 1000),
        (14.324, 11.849, 5.1275, -3.5321, -10.994, -14.181, -10.936, -7.3547, -4.4444, -2.0512),
        (8.4367, 11.153, 15.855, 21.119, 25.338, 27.139, 26.946, 27.09, 27.234, 27.378),
    ),
    "portal": (
        (62, 4.3, 0),
        (15.154, 12.598, 5.6377, -3.4015, -11.358, -15.119, -12.489, -9.1341, -5.9344, -2.8894),
        (7.8726, 10.626, 15.404, 20.774, 25.124, 27.07, 26.94, 27.084, 27.228, 27.372),
    ),
}
# M, N; Table 3's two terms; Table 4's m, m_ef, φ_e and spacing.
POINTS = (
    (96.7, 61.1, 0.81, 0.017, 15.6, 19.5, 0.067, 1.21),
    (95.3, 193.1, 0.795, 0.072, 4.88, 6.13, 0.168, 0.97),
    (67.6, 191.9, 0.565, 0.0715, 3.47, 4.78, 0.212, 1.225),
    (143.2, 84.4, 1.20, 0.021, 16.7, 20.8, 0.067, 0.885),
    (141.8, 271.4, 1.18, 0.121, 5.15, 6.44, 0.182, 0.745),
    (109.4, 269.5, 0.915, 0.117, 4.0, 5.22, 0.213, 0.875),
    (151.5, 78.7, 1.26, 0.019, 18.9, 23.6, 0.065, 0.92),
    (151.2, 270.7, 1.26, 0.121, 5.5, 6.86, 0.176, 0.725),
    (124.9, 269.4, 1.04, 0.117, 4.56, 5.37, 0.214, 0.88),
)


def girder(**inputs):
    return answer("vsn-49-86/lattice-girder", **CAGE | BARS | {"shear_kn": 0} | inputs)


def member(moment, thrust, length, profile, **inputs):
    forces = {"moment_knm": moment, "thrust_kn": thrust, "effective_length_m": length}
    return answer("vsn-49-86/steel-member", **forces, provided_profile=profile, **inputs)


def arch(section, **inputs):
    vertical, horizontal, subgrade = SECTIONS[section][0]
    loads = {"design_vertical_kpa": vertical, "design_horizontal_kpa": horizontal}
    return answer("vsn-49-86/steel-arch", **ARCH | loads | inputs, specific_subgrade_n_cm3=subgrade)


def read(table, slenderness, eccentricity):
    return table.read("stability_factor", (np.array([slenderness]), np.array([eccentricity])))[0]


@pytest.mark.parametrize(
    ("moment", "thrust", "depth", "printed"),
    [
        (42.89, 72.1, 0.3, 179.1),
        (-40.9, 171.56, 0.3, 222.1),
        (-40.9, 171.56, 0.275, 234.5),
        (42.89, 72.1, 0.275, 192.1),
    ],
)
def test_appendix_3_forces_in_the_chords(moment, thrust, depth, printed):
    answered = girder(moment_knm=moment, thrust_kn=thrust, girder_depth_m=depth)
    assert answered["result"]["chord_force_kn"] == pytest.approx(printed, rel=1e-3)


def test_appendix_3_section_chords_and_diagonals():
    answered = girder(**POINT_6)
    checks = checks_by_id(answered)
    assert answered["verdict"] == "pass"
    assert step(answered, "I") == pytest.approx(3720, rel=1e-3)
    assert step(answered, "W_x") == pytest.approx(248, rel=1e-3)
    assert step(answered, "α") == pytest.approx(67.3, abs=0.01)
    assert answered["result"]["diagonal_force_kn"] == pytest.approx(26.72, abs=0.01)
    assert step(answered, "λ", note="A diagonal") == pytest.approx(68, abs=0.2)
    assert step(answered, "λ", note="A chord") == pytest.approx(54.72)
    assert step(answered, "λ", note="Out of") == pytest.approx(36.77, abs=0.01)
    # The print divides its stresses by γ_c, and reads φ as 0.798, 0.894 and 0.623.
    assert checks["chord"]["demand"] / 0.9 == pytest.approx(331.6 * 0.798 / 0.778, rel=4e-3)
    assert checks["chord_out_of_plane"]["demand"] / 0.9 == pytest.approx(296.8, rel=0.02)
    assert checks["diagonal"]["demand"] / 0.95 == pytest.approx(294 * 0.623 / 0.665, rel=3e-3)


def test_appendix_3_chooses_the_same_bars():
    chosen = result("vsn-49-86/lattice-girder", **CAGE, **POINT_6)
    assert (chosen["chord_diameter_mm"], chosen["diagonal_diameter_mm"]) == (25, 14)


def test_appendix_3_post_and_arch_as_whole_bars():
    assert read(LATTICE_TABLE, 2.29, 0.6) == pytest.approx(0.499, abs=1e-3)
    # The print gives the post a slenderness of 54.72 and takes 340 MPa here.
    post = girder(
        moment_knm=13.77, thrust_kn=167.24, effective_length_m=7.53, steel_strength_mpa=340
    )
    assert step(post, "m_x") == pytest.approx(0.6, abs=0.005)
    assert step(post, "λ_ef") == pytest.approx(56.98, rel=0.025)
    assert checks_by_id(post)["in_plane"]["demand"] == pytest.approx(170.7, rel=0.01)

    crown = girder(moment_knm=42.89, thrust_kn=72.1, steel_strength_mpa=340)
    assert step(crown, "m_x") == pytest.approx(4.34, rel=0.01)
    assert step(crown, "λ_ef") == pytest.approx(40.22, rel=0.04)
    assert step(crown, "φ_e") == pytest.approx(0.18, abs=0.002)
    assert checks_by_id(crown)["in_plane"]["demand"] == pytest.approx(203.7, rel=0.01)


def test_appendix_3_is_strong_enough_at_1_4_m_but_its_chord_buckles():
    answered = girder(moment_knm=-57.3, thrust_kn=240.2)
    checks = checks_by_id(answered)
    assert checks["strength"]["demand"] == pytest.approx(0.714, abs=0.003)
    assert checks["chord"]["utilisation"] == pytest.approx(1.27, abs=0.005)
    assert answered["verdict"] == "fail"


def test_appendix_4_frame():
    answered = answer("vsn-49-86/steel-frame", **FRAME)
    found, checks = answered["result"], checks_by_id(answered)
    assert answered["verdict"] == "pass"
    assert step(answered, "M_u") == pytest.approx(4.58, abs=0.005)
    assert checks["lagging"]["capacity"] == pytest.approx(0.794, abs=1e-3)  # 0.81
    assert found["spacing_m"] == 0.75
    assert found["post_height_m"] == pytest.approx(2.78)
    loads = [s["value"] for s in answered["steps"] if s["symbol"] in ("P", "T")]
    assert loads == pytest.approx([79.0, 36.8, 5.7, 15.0, 9.4], rel=0.012)
    # The print scales its forces off a drawing.
    assert [m["thrust_kn"] for m in found["members"]] == pytest.approx([83.5, 113, 140], rel=0.02)
    assert step(answered, "R_2") == pytest.approx(65, rel=0.07)
    assert found["members"][0]["moment_knm"] == pytest.approx(20.8, rel=0.01)
    assert found["members"][2]["moment_knm"] == pytest.approx(0.75 * 8.75, rel=0.01)
    assert found["foot_plate_area_cm2"] == pytest.approx(2800, rel=0.02)
    sliding = checks["foot_sliding"]
    assert (sliding["demand"], sliding["capacity"]) == pytest.approx((9.4, 91), rel=0.02)


def test_appendix_4_cap_from_the_printed_forces():
    answered = member(20.8, 83.5, 1.96, "I18", unbraced_length_m=0.98)
    checks = checks_by_id(answered)
    assert step(answered, "m_x") == pytest.approx(4.1, abs=0.05)
    assert step(answered, "λ_усл", note="In the") == pytest.approx(0.835, abs=1e-3)
    assert checks["in_plane"]["demand"] == pytest.approx(146, rel=0.04)
    # The print's 0.687 is with c_x = 1.2.
    assert checks["strength"]["demand"] == pytest.approx(0.0757 + 0.611 * 1.2 / 1.083, rel=0.01)


def test_appendix_4_post_from_the_printed_forces():
    answered = member(8.75, 140, 2.78, "I18", unbraced_length_m=1.4)
    checks = checks_by_id(answered)
    assert step(answered, "m_x") == pytest.approx(1.0, abs=0.025)
    assert step(answered, "λ_усл", note="In the") == pytest.approx(1.18, abs=0.005)
    assert step(answered, "η") == pytest.approx(1.66, abs=0.02)
    assert step(answered, "φ_e") == pytest.approx(0.48, rel=0.11)
    assert checks["strength"]["demand"] == pytest.approx(0.452, rel=0.02)
    assert step(answered, "λ", note="Out of") == pytest.approx(75, abs=0.5)
    assert step(answered, "φ", note="Out of") == pytest.approx(0.75, abs=0.01)
    # The print's 81 MPa leaves c out.
    assert checks["out_of_plane"]["demand"] * step(answered, "c") == pytest.approx(81, rel=0.03)
    assert answered["verdict"] == "pass"


def printed_and_found(section, **inputs):
    """M, then N, from the crown down: on the printout's mesh where it has one alike."""
    _, moments, thrusts = SECTIONS[section]
    nodes = arch(section, **inputs, elements=16)["result"]["nodes"][8:]
    # Six elements of 15° as printed; the walls have two, against the printout's four.
    printed = 10 * np.array([*moments[:7], moments[8]])
    found = np.array([node["moment_knm"] for node in nodes[:8]])
    at_nodes = np.array([node["thrust_kn"] for node in nodes])
    between = (at_nodes[:6] + at_nodes[1:7]) / 2
    return printed, found, 10 * np.array(thrusts[:6]), between


def test_appendix_4_printout_of_the_portal():
    moments, found, thrusts, between = printed_and_found("portal")
    assert found == pytest.approx(moments, abs=0.01 * 151.5)
    assert between == pytest.approx(thrusts, abs=0.02 * 270.7)


@pytest.mark.parametrize("section", ["1", "2"])
def test_appendix_4_printouts_need_springs_400_times_softer(section):
    contact = {"provided_lagging_thickness_m": 0.05, "span_m": 8.5}
    moments, stated, _, _ = printed_and_found(section, **contact, backfill_factor=1)
    assert stated[0] / moments[0] == pytest.approx(0.21, abs=0.01)
    _, softer, thrusts, between = printed_and_found(section, **contact, backfill_factor=1 / 400)
    assert softer == pytest.approx(moments, abs=0.12 * moments[0])
    assert (softer.max(), softer.min()) == pytest.approx((moments.max(), moments.min()), rel=0.03)
    assert between == pytest.approx(thrusts, abs=0.04 * thrusts.max())


def test_appendix_4_springs_and_free_length():
    answered = arch("1", backfill_factor=1, provided_lagging_thickness_m=0.05, span_m=8.5)
    assert step(answered, "ε") == pytest.approx(0.235)
    assert step(answered, "K_кр") == pytest.approx(110_600, rel=1e-3)  # 114 N/cm³
    assert step(answered, "l_ef") / 0.123 == pytest.approx(61, abs=0.2)


def test_appendix_4_bedded_arch_also_reports_the_portal():
    answered = arch("2", elements=16, provided_spacing_m=1)
    found = answered["result"]
    assert found["unbedded_max_moment_knm"] == pytest.approx(151.5, rel=0.01)
    assert found["unbedded_min_moment_knm"] == pytest.approx(-151.2, rel=0.01)
    assert "fails_without_ground_reaction" in warning_codes(answered)


@pytest.mark.parametrize("point", POINTS)
def test_appendix_4_tables_3_and_4(point):
    moment, thrust, bending, axial, m, reduced, factor, spacing = point
    answered = member(moment, thrust, 7.49, "I30", unbraced_length_m=2, steel_strength_mpa=250)
    checks = checks_by_id(answered)
    # The print takes c_x = 1.07.
    assert checks["strength"]["demand"] == pytest.approx(bending * 1.07 / 1.094 + axial, abs=0.008)
    assert step(answered, "m_x") == pytest.approx(m, rel=0.005)
    assert step(answered, "λ_усл", note="In the") == pytest.approx(2.1, abs=0.01)
    if reduced <= 20:
        assert factor == pytest.approx(read(SOLID_TABLE, 2.1, reduced), rel=0.11)
    if m < 15:
        assert 1 / checks["in_plane"]["utilisation"] == pytest.approx(spacing, rel=0.125)
    else:
        assert step(answered, "m_ef") > 20
        assert "in_plane" not in checks


@pytest.mark.parametrize(
    ("moment", "thrust", "printed"), [(96.7, 61.1, 0.154), (151.5, 78.7, 0.13)]
)
def test_appendix_4_braces(moment, thrust, printed):
    no_30 = {
        "height_mm": 300,
        "flange_width_mm": 135,
        "web_thickness_mm": 6.5,
        "flange_thickness_mm": 10.2,
        "area_cm2": 46.5,
        "inertia_x_cm4": 7080,
        "inertia_y_cm4": 337,
        "torsion_constant_cm4": 17.4,
    }
    answered = answer(
        "vsn-49-86/steel-member",
        moment_knm=moment,
        thrust_kn=thrust,
        effective_length_m=7.49,
        unbraced_length_m=2,
        provided_section=no_30,
        steel_strength_mpa=250,
    )
    m_x, uncapped = step(answered, "m_x"), step(answered, "φ_1")
    assert step(answered, "α") == pytest.approx(3.54, abs=0.01)
    assert step(answered, "ψ") == pytest.approx(2.5, abs=0.005)
    assert uncapped == pytest.approx(2.27, rel=0.015)
    in_plane = step(answered, "φ", note="In the")
    assert in_plane == pytest.approx(0.798, abs=1e-3)
    assert 1 / (1 + m_x * in_plane / uncapped) == pytest.approx(printed, abs=0.002)
    # The standard caps φ_b at 1, and takes φ_y between the braces.
    assert step(answered, "c") == pytest.approx(1 / (1 + m_x * 0.728), rel=0.005)


@pytest.mark.parametrize(("section", "spacing"), [("1", 0.95), ("2", 0.75), ("portal", 0.7)])
def test_appendix_4_spacings_fail_out_of_plane_with_the_widest_braces(section, spacing):
    _, moments, thrusts = SECTIONS[section]
    forces = 10 * spacing * moments[5], 10 * spacing * thrusts[5]
    answered = member(*forces, 7.49, "I30", unbraced_length_m=1.5, steel_strength_mpa=250)
    checks = checks_by_id(answered)
    assert checks["strength"]["ok"]
    assert checks["in_plane"]["utilisation"] == pytest.approx(1, abs=0.09)
    assert not checks["out_of_plane"]["ok"]


@pytest.mark.parametrize(("section", "printed"), [("1", 0.95), ("2", 0.75), ("portal", 0.7)])
def test_appendix_4_spacings_are_nearly_those_with_no_ground_reaction(section, printed):
    sized = arch(section, provided_spacing_m=None, elements=None, count_ground_reaction=False)
    assert printed - 0.11 < sized["result"]["spacing_m"] <= printed
