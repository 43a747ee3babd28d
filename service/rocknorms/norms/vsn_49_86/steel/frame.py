"""A polygonal frame of I-beams (clauses 4.12 to 4.14; Appendix 4, example 1)."""

import numpy as np

from rocknorms.calc import Case, Column, Number, Output, Refusal, Sheet, Text, calculator
from rocknorms.norms.vsn_49_86.fields import F_MASS, HEIGHT, REACTION_FROM_F, SPAN
from rocknorms.norms.vsn_49_86.linings.results import (
    CLOSED_RESULT,
    MOMENT,
    NODES_RESULT,
    THRUST,
)
from rocknorms.norms.vsn_49_86.steel.fields import DESIGN_LOAD_FIELDS, Loaded
from rocknorms.norms.vsn_49_86.steel.fittings import check_feet, warn_of_rated_lagging
from rocknorms.norms.vsn_49_86.steel.frame_statics import (
    MEMBERS,
    Outline,
    Statics,
    describe_outline,
    find_statics,
)
from rocknorms.norms.vsn_49_86.steel.profiles import IBeam
from rocknorms.norms.vsn_49_86.steel.rolled import (
    ROLLED_FIELDS,
    ROLLED_RESULTS,
    check_rolled_input,
    design_rolled,
)
from rocknorms.norms.vsn_49_86.steel.spacing import SectionCheck
from rocknorms.norms.vsn_49_86.steel.trial import UTILISATION_RESULT, utilisation

_PIECES = 8  # to a member, enough to draw its parabola
_SHORTEST_M = 0.1
_CAP = Text("Length of the cap", "Длина верхняка")
_POST = Text("Height of the posts", "Высота стоек")
_AS_AXIS = Text(
    "Taken for the frame's axis, as in Appendix 4.", "Принимается по оси рамы, как в прил. 4."
)
_OF_NODE = {"x_m", "y_m", "moment_knm", "thrust_kn", "shear_kn", "reaction_kn", "contact", "hinge"}

_NO_ROOM = Refusal(
    "inconsistent",
    Text(
        "{field} leaves no room for the struts: it must be at most {most} m.",
        "Поле {field} не оставляет места для подкосов: допустимо не более {most} м.",
    ),
)
_NO_REACTION = Refusal(
    "out_of_scope",
    Text(
        "{field} is below 1, where the ground's reaction is not counted; a hinged frame cannot "
        "stand without it. Use steel-arch.",
        "При {field} менее 1 отпор породы не учитывается, а без него шарнирная рама изменяема. "
        "Используйте steel-arch.",
    ),
    "4.4",
)


@calculator(
    "vsn-49-86/steel-frame",
    Text("Steel frame", "Металлическая рамная крепь"),
    Text(
        "Two posts, two struts and a cap, hinged together and wedged against the ground at every "
        "joint, under a symmetrical load. It chooses whatever is not provided: the I-beam and "
        "spacing with the least steel, then the braces, lagging and foot plates.",
        "Две стойки, два подкоса и верхняк, соединённые шарнирно и расклиненные в породу в каждом "
        "узле, при симметричной нагрузке. Всё, что не задано, подбирается: двутавр и шаг с "
        "наименьшим расходом стали, затем связи, затяжка и опорные плиты.",
    ),
    clauses="2.19, 4.12–4.14, Appendix 4",
    fields=(
        SPAN.but(note=_AS_AXIS),
        HEIGHT.but(note=_AS_AXIS),
        *DESIGN_LOAD_FIELDS,
        Number(
            "cap_length_m",
            _CAP,
            0.2,
            40,
            optional=True,
            symbol="l_1",
            note=Text(
                "Absent, 0.414 of the span: the side of a regular octagon.",
                "Если не задана — 0,414 пролёта: сторона правильного восьмиугольника.",
            ),
        ),
        Number(
            "post_height_m",
            _POST,
            0.2,
            70,
            optional=True,
            symbol="l_3",
            note=Text(
                "Absent, that which sets the struts at 45°, but no less than half the height.",
                "Если не задана — по наклону подкосов 45°, но не менее половины высоты.",
            ),
        ),
        F_MASS.but(
            optional=True,
            clause="4.4",
            note=Text(
                "Below 1 the frame is refused.", "При значении менее 1 расчёт не выполняется."
            ),
        ),
        *ROLLED_FIELDS,
    ),
    outputs=(
        *ROLLED_RESULTS,
        Output("cap_length_m", _CAP, symbol="l_1"),
        Output("post_height_m", _POST, symbol="l_3"),
        Output(
            "members",
            Text("Members of one frame, at mid-length", "Элементы одной рамы, в середине длины"),
            "list",
            items=(
                Output("member", Text("Member", "Элемент"), "choice", options=MEMBERS),
                Output("length_m", Text("Length", "Длина"), symbol="l"),
                MOMENT,
                THRUST,
                UTILISATION_RESULT,
            ),
        ),
        CLOSED_RESULT,
        NODES_RESULT.but(items=tuple(x for x in NODES_RESULT.items if x.name in _OF_NODE)),
    ),
    example={
        "span_m": 5.3,
        "height_m": 4.45,
        "design_vertical_kpa": 58.2,
        "design_horizontal_kpa": 9,
        "cap_length_m": 1.96,
        "provided_lagging_thickness_m": 0.05,
        "bearing_strength_mpa": 0.5,
    },
    row_by_row=True,
    max_rows=200,
)
def steel_frame(sheet: Sheet, case: Case) -> None:
    if sheet.idle:
        return
    check_rolled_input(sheet, case)
    sheet.refuse(_NO_REACTION, "f_mass", case.f_mass < REACTION_FROM_F)
    for field, most in (
        ("cap_length_m", case.span_m - 2 * _SHORTEST_M),
        ("post_height_m", case.height_m - _SHORTEST_M),
    ):
        sheet.refuse(_NO_ROOM, field, getattr(case, field) > most, most=most)
    sheet.gate()
    warn_of_rated_lagging(sheet, case)
    outline = describe_outline(sheet, case)

    def forces(beam: IBeam, spacing: float) -> Loaded:
        return find_statics(Sheet(1), case, outline, beam.mass[0], spacing).loaded

    sides = np.concatenate((outline.post, outline.strut, outline.cap, outline.strut, outline.post))
    design = design_rolled(sheet, case, forces, sides.tolist())
    statics = find_statics(sheet, case, outline, design.beam.mass[0], design.spacing)
    _check_members(sheet, statics.loaded, design.check)
    check_feet(sheet, case, statics.foot_vertical, statics.foot_horizontal)
    sheet.result(cap_length_m=outline.cap, post_height_m=outline.post, closed=False)
    _report_nodes(sheet, outline, statics)


def _check_members(sheet: Sheet, loaded: Loaded, check: SectionCheck) -> None:
    def blame(field: str, row: int) -> str:
        return ("span_m", "span_m", "height_m")[row] if field == "effective_length_m" else field

    labels = list(MEMBERS.values())
    members = sheet.part(np.zeros(len(labels), dtype=np.intp), labels.__getitem__, blame=blame)
    check(members, loaded)
    shares = utilisation(members)
    members.result(member=np.array(list(MEMBERS)), length_m=loaded.l_ef, utilisation=shares)
    members.result(moment_knm=loaded.M, thrust_kn=loaded.N)
    sheet.result(members=members, utilisation=shares.max())


def _report_nodes(sheet: Sheet, outline: Outline, statics: Statics) -> None:
    """Clockwise from the left foot: post, strut, cap, strut, post."""
    cap, post, run, rise = (float(length[0]) for length in outline[:4])
    left = [
        complex(-cap / 2 - run, 0),
        complex(-cap / 2 - run, post),
        complex(-cap / 2, post + rise),
    ]
    joints = np.array([*left, *(-point.conjugate() for point in reversed(left))])
    member, downward = np.array([2, 1, 0, 1, 2]), np.array([-1, -1, 0, 1, 1])
    t = np.linspace(0, 1, _PIECES + 1)
    M, N, Q, along = (column[member, None] for column in (*statics.loaded[:3], statics.along))
    points = _joined(joints[:-1, None] + np.diff(joints)[:, None] * t)

    nodes = sheet.part(np.zeros(len(points), dtype=np.intp))
    reaction = np.zeros(len(points))
    reaction[[_PIECES, 4 * _PIECES]] = statics.post_reaction
    reaction[[2 * _PIECES, 3 * _PIECES]] = statics.cap_reaction
    nodes.result(
        x_m=points.real,
        y_m=points.imag,
        moment_knm=_joined(4 * M * t * (1 - t)),
        thrust_kn=_joined(N + along * downward[:, None] * (t - 0.5)),
        shear_kn=_joined(Q * (1 - 2 * t)) + 0.0,
        reaction_kn=reaction,
        contact=reaction > 0,
        hinge=np.arange(len(points)) % _PIECES == 0,
    )
    sheet.result(nodes=nodes)


def _joined(by_member: Column) -> Column:
    """Rows of values end to end; a joint takes the greater of its two."""
    ends, starts = by_member[:-1, -1], by_member[1:, 0]
    joined = np.append(by_member[:, :-1], by_member[-1, -1])
    joined[_PIECES:-1:_PIECES] = np.where(np.abs(ends) > np.abs(starts), ends, starts)
    return joined
