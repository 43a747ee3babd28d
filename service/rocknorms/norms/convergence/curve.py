"""The ground curve as a list of points."""

import numpy as np

from rocknorms.calc import Case, Integer, Number, Output, Part, Sheet, Text
from rocknorms.calc.roots import find_root
from rocknorms.norms.convergence.ground import DISPLACEMENT_RESULT, PLASTIC_RADIUS_RESULT, Ground

# Every case returns its curve, which bounds the cases of one request.
MAX_ROWS = 5000

SUPPORT_PRESSURE = Number(
    "support_pressure_mpa", Text("Support pressure", "Отпор крепи"), 0, 300, default=0, symbol="p_i"
)
PRESSURE_RESULT = Output(SUPPORT_PRESSURE.name, SUPPORT_PRESSURE.title, symbol="p_i")
CURVE_POINTS = Integer(
    "curve_points", Text("Points on the ground curve", "Число точек кривой"), 3, 101, default=41
)
CURVE_RESULT = Output(
    "curve",
    Text("Ground curve", "Кривая равновесных состояний массива"),
    "list",
    items=(PRESSURE_RESULT, DISPLACEMENT_RESULT, PLASTIC_RADIUS_RESULT),
    note=Text(
        "From the in-situ stress, through the critical pressure, down to no pressure or to where "
        "the opening closes.",
        "От напряжения в массиве через критический отпор до нулевого отпора или до смыкания "
        "выработки.",
    ),
)


def trace_curve(sheet: Sheet, case: Case, ground: Ground) -> Part:
    zero, closure = np.zeros(sheet.size), 1000 * ground.R
    closing = find_root(lambda p: ground.displacement(p) - closure, zero, ground.p_0)
    lowest = np.fmax(closing, 0)

    counts = case.curve_points.astype(np.intp)
    row = np.repeat(np.arange(sheet.size), counts)
    position, last = np.arange(len(row)) - row.searchsorted(row), counts[row] - 1
    at, low = ground.take(row), lowest[row]
    straight = low + (at.p_0 - low) * (1 - position / last)
    # One segment draws the elastic line; the other points crowd where the curve flattens.
    bent = low + (at.p_cr - low) * ((last - position) / (last - 1)) ** 2
    pressure = np.where(position == 0, at.p_0, np.where(at.p_cr > low, bent, straight))

    r_p, u = at.react(pressure)
    points = sheet.part(row)
    points.result(support_pressure_mpa=pressure, displacement_mm=u, plastic_radius_m=r_p)
    return points
