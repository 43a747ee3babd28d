"""Puts a frame's solution on a sheet of one row, or the reason why it has none."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import numpy as np

from rocknorms.calc import Case, Column, Integer, Notice, Output, Quantity, Refusal, Sheet, Text
from rocknorms.calc.sheet import AllRefused
from rocknorms.mechanics import (
    MAX_ELEMENTS,
    Frame,
    Mechanism,
    NoSolution,
    Solution,
    Unsettled,
    difference,
    refine,
)
from rocknorms.mechanics.refinement import ACCURACY, least_elements
from rocknorms.mechanics.shapes import Vectors
from rocknorms.mechanics.solver import solve

Model = Callable[[int], tuple[Frame, Vectors]]

# Beyond this share of the frame's size, equilibrium on the undeformed shape is in doubt.
_SMALL_DISPLACEMENT = 0.01
SKETCH_ELEMENTS = 24
_SOLVED = Text("Frame on springs that take no tension", "Рама на односторонних упругих опорах")

ELEMENTS = Integer(
    "elements",
    Text("Number of elements", "Число элементов"),
    4,
    MAX_ELEMENTS,
    optional=True,
    note=Text(
        "Absent, enough for 1 %. A symmetrical shape takes an even number, and every stretch "
        "between hinges or corners at least one.",
        "Если не задано — достаточное для точности 1 %. Для симметричной формы берётся чётное "
        "число, на каждый участок между шарнирами или углами — не менее одного.",
    ),
)

X = Output("x_m", Text("Across, to the right", "Абсцисса, вправо"), symbol="x")
Y = Output("y_m", Text("Upward", "Ордината, вверх"), symbol="y")
MOMENT = Output(
    "moment_knm",
    Text("Bending moment", "Изгибающий момент"),
    symbol="M",
    note=Text("Positive with the inner face in tension.", "Плюс — растянута внутренняя грань."),
)
THRUST = Output(
    "thrust_kn",
    Text("Thrust", "Нормальная сила"),
    symbol="N",
    note=Text("Positive in compression.", "Плюс — сжатие."),
)
NODES_RESULT = Output(
    "nodes",
    Text("Nodes, clockwise", "Узлы, по часовой стрелке"),
    "list",
    note=Text(
        "At a corner, thrust and shear are each the greater of the two sides.",
        "В угловом узле N и Q — наибольшие из значений по двум сторонам.",
    ),
    items=(
        X,
        Y,
        MOMENT,
        THRUST,
        Output("shear_kn", Text("Shear", "Поперечная сила"), symbol="Q"),
        Output(
            "displacement_x_mm", Text("Displacement to the right", "Смещение вправо"), symbol="u"
        ),
        Output("displacement_y_mm", Text("Displacement upward", "Смещение вверх"), symbol="v"),
        Output(
            "reaction_kn", Text("Ground reaction at the node", "Сила отпора в узле"), symbol="R"
        ),
        Output("reaction_kpa", Text("Ground reaction", "Давление отпора"), symbol="p"),
        Output("contact", Text("Pressed into the ground", "Есть отпор"), "flag"),
        Output("hinge", Text("Hinge", "Шарнир"), "flag"),
    ),
)
CLOSED_RESULT = Output("closed", Text("The last node joins the first", "Контур замкнут"), "flag")
_EXTREMES = (
    MOMENT.but(
        name="max_moment_knm", title=Text("Greatest moment", "Наибольший момент"), symbol="M_max"
    ),
    MOMENT.but(
        name="min_moment_knm", title=Text("Least moment", "Наименьший момент"), symbol="M_min"
    ),
    THRUST.but(
        name="max_thrust_kn",
        title=Text("Greatest thrust", "Наибольшая нормальная сила"),
        symbol="N_max",
    ),
    Output("max_shear_kn", Text("Greatest shear", "Наибольшая поперечная сила"), symbol="Q_max"),
    Output(
        "max_reaction_kpa", Text("Greatest ground reaction", "Наибольший отпор"), symbol="p_max"
    ),
    Output(
        "max_displacement_mm", Text("Greatest displacement", "Наибольшее смещение"), symbol="u_max"
    ),
)
SOLUTION_RESULTS = (
    *_EXTREMES,
    Output("elements", ELEMENTS.title, "integer"),
    Output(
        "residual",
        Text("Equilibrium residual", "Невязка равновесия"),
        note=Text(
            "The sum of the unbalanced forces at all nodes, over the sum of the loads.",
            "Сумма неуравновешенных сил во всех узлах, отнесённая к сумме нагрузок.",
        ),
    ),
    CLOSED_RESULT,
    NODES_RESULT,
)

MECHANISM = Refusal(
    "mechanism",
    Text(
        "The frame is a mechanism: its hinges, feet and pressed ground do not stop it from moving "
        "freely under this load. Check {field}.",
        "Система геометрически изменяема: шарниры, пяты и отпор породы не препятствуют её "
        "свободному перемещению при этой нагрузке. Проверьте {field}.",
    ),
)
UNSETTLED = Refusal(
    "contact_unsettled",
    Text(
        "The zone of contact with the ground did not settle. Check {field}.",
        "Зона контакта с породой не установилась. Проверьте {field}.",
    ),
)
ILL_CONDITIONED = Refusal(
    "ill_conditioned",
    Text(
        "Rounding spoils the frame's equilibrium: it is nearly a mechanism, or its stiffnesses "
        "lie too far apart. Check {field}, or take fewer elements.",
        "Ошибки округления нарушают равновесие: система почти изменяема или её жёсткости слишком "
        "различаются. Проверьте {field} или уменьшите число элементов.",
    ),
)
COARSE_MESH = Notice(
    "coarse_mesh",
    Text(
        "The greatest forces on {elements} elements differ by {percent} % from those on {other}.",
        "Наибольшие усилия при числе элементов {elements} отличаются на {percent} % от усилий "
        "при {other}.",
    ),
    clause="4.16",
)
LARGE_DISPLACEMENT = Notice(
    "large_displacement",
    Text(
        "The frame moves {displacement} mm, over 1 % of its size. These forces ignore the change "
        "of shape and may be too low: check the stability of the form.",
        "Смещение {displacement} мм превышает 1 % размера конструкции. Усилия найдены без учёта "
        "изменения формы и могут быть занижены: проверьте устойчивость формы.",
    ),
    clause="4.1",
)


@contextmanager
def solving(sheet: Sheet, field: str) -> Iterator[None]:
    """Refuses the row, naming `field`, if a frame solved in the block has no solution."""
    try:
        yield
    except NoSolution as error:
        refusal = {Mechanism: MECHANISM, Unsettled: UNSETTLED}.get(type(error), ILL_CONDITIONED)
        sheet.refuse(refusal, field, sheet.active)
        raise AllRefused from None


def solve_to_accuracy(sheet: Sheet, case: Case, model: Model) -> Solution:
    """On the caller's number of elements, or on enough for 1 %. Warns if that is not reached."""
    solution, change = refine(lambda n: solve(*model(n)), least_elements(model(SKETCH_ELEMENTS)[0]))
    other = solution.axis.elements // 2
    if case.given("elements")[0]:
        refined, solution = solution, solve(*model(int(case.elements[0])))
        other = refined.axis.elements
        change = change if solution.axis.elements >= other else difference(solution, refined)
    if change > ACCURACY:
        percent = round(100 * change, 1)
        sheet.warn(COARSE_MESH, elements=solution.axis.elements, percent=percent, other=other)
    return solution


def state_forces(
    sheet: Sheet, moment: Column | float, thrust: Column | float, clause: str, note: Text = _SOLVED
) -> tuple[Column, Column]:
    """Records the forces at a section as steps."""
    M = sheet.state(Quantity("M", MOMENT.title, clause=clause, unit=MOMENT.unit), moment, note)
    N = sheet.state(Quantity("N", THRUST.title, clause=clause, unit=THRUST.unit), thrust, note)
    return M, N


def report_solution(
    sheet: Sheet, solution: Solution, clause: str, hinges: Iterable[int] = ()
) -> None:
    """Sets `SOLUTION_RESULTS`. `hinges` are those beyond the axis's own."""
    axis, displacement = solution.axis, float(np.abs(solution.displacement).max())
    extremes = (
        solution.moment.max(),
        solution.moment.min(),
        solution.thrust.max(),
        np.abs(solution.shear).max(),
        solution.pressure.max(),
        1000 * displacement,
    )
    for output, value in zip(_EXTREMES, extremes, strict=True):
        quantity = Quantity(output.symbol, output.title, clause=clause, unit=output.unit)
        sheet.result(**{output.name: sheet.state(quantity, value + 0.0, _SOLVED)})
    if displacement > _SMALL_DISPLACEMENT * max(np.ptp(axis.x), np.ptp(axis.y)):
        sheet.warn(LARGE_DISPLACEMENT, displacement=float(f"{1000 * displacement:.3g}"))
        sheet.withhold_pass()
    sheet.result(elements=axis.elements, residual=solution.residual, closed=axis.closed)
    report_nodes(sheet, solution, hinges)


def report_nodes(
    sheet: Sheet, solution: Solution, hinges: Iterable[int] = (), width: float = 1.0
) -> None:
    """Sets `NODES_RESULT`. `width` is the length of tunnel that the frame stands for."""
    axis = solution.axis
    nodes = sheet.part(np.zeros(len(axis.points), dtype=np.intp))
    hinged = np.zeros(nodes.size, dtype=bool)
    hinged[[*axis.hinges, *hinges]] = True
    # Adding zero turns −0.0 into 0.0.
    nodes.result(
        x_m=axis.x + 0.0,
        y_m=axis.y + 0.0,
        moment_knm=solution.moment + 0.0,
        thrust_kn=solution.thrust + 0.0,
        shear_kn=solution.shear + 0.0,
        displacement_x_mm=1000 * solution.displacement.real + 0.0,
        displacement_y_mm=1000 * solution.displacement.imag + 0.0,
        reaction_kn=solution.reaction,
        reaction_kpa=solution.pressure / width,
        contact=solution.contact,
        hinge=hinged,
    )
    sheet.result(nodes=nodes)
