"""Table В.1: how much of a shock passes a local resistance."""

from collections.abc import Mapping, Sequence

from rocknorms.calc import Curve, Erratum, Quantity, Table, Text
from rocknorms.norms.sp_93.air import errata

Rows = Mapping[float, Sequence[float]]

PRESSURE_RATIOS = (0.03, 0.17, 0.33, 0.67, 1.0, 1.67)
PRESSURE_RATIO = Text("Pressure ratio ΔP/ΔP₀", "Отношение ΔP_пр/ΔP₀")
FREE_AREA = Text("Share of the section free of equipment", "Доля сечения без оборудования")
ANGLE = Text("Angle", "Угол")
AREA_RATIO = Text("Ratio of the sections", "Отношение площадей сечений")
INFLOW = Text("Inflow factor", "Коэффициент затекания")
_AXES = {"free_area_ratio": FREE_AREA, "angle_deg": ANGLE, "area_ratio": AREA_RATIO}


def _inflow(*doubts: Erratum) -> dict[str, Quantity]:
    cited = (errata.SKETCHES, *doubts)
    return {"inflow_factor": Quantity("K_зат", INFLOW, clause="6.7", errata=cited)}


def _label(position: int) -> Text:
    return Text(f"Table В.1, position {position}", f"Табл. В.1, поз. {position}")


def _table(
    position: int, axis: str, rows: Rows, gives: Mapping[str, Quantity] | None = None, id: str = ""
) -> Table:
    """`rows` are as printed: from the strongest shock on the left to the weakest."""
    gives = gives or _inflow()
    keys = tuple(sorted(rows))
    ratios = PRESSURE_RATIOS[: len(rows[keys[0]])]
    return Table(
        f"sp-93/table-v1-{position}{id}",
        _label(position),
        next(iter(gives.values())).title,
        axes=(Curve(axis, _AXES[axis], keys), Curve("pressure_ratio", PRESSURE_RATIO, ratios)),
        gives=gives,
        cells=[rows[key][::-1] for key in keys],
    )


POSITION_1 = _table(
    1,
    "free_area_ratio",
    {
        1.0: (0.49, 0.57, 0.68, 0.78, 0.96),
        0.8: (0.45, 0.55, 0.67, 0.76, 0.95),
        0.6: (0.36, 0.45, 0.63, 0.75, 0.94),
        0.4: (0.25, 0.32, 0.47, 0.71, 0.93),
        0.2: (0.14, 0.18, 0.26, 0.41, 0.86),
    },
)
POSITION_2 = _table(
    2,
    "angle_deg",
    {
        15: (0.91, 0.93, 0.94, 0.96, 0.99),
        45: (0.75, 0.78, 0.84, 0.89, 0.98),
        90: (0.49, 0.57, 0.68, 0.78, 0.96),
        135: (0.40, 0.48, 0.60, 0.70, 0.94),
        175: (0.32, 0.40, 0.50, 0.60, 0.91),
    },
)
POSITION_3 = _table(
    3, "angle_deg", {0: (1.47, 1.53, 1.66, 1.75, 1.95), 90: (0.49, 0.57, 0.68, 0.78, 0.96)}
)
POSITION_4 = _table(
    4,
    "area_ratio",
    {
        1.0: (0.20, 0.20, 0.23, 0.27, 0.30, 0.37),
        0.8: (0.20, 0.24, 0.27, 0.32, 0.36, 0.46),
        0.6: (0.23, 0.28, 0.31, 0.37, 0.41, 0.55),
        0.4: (0.30, 0.34, 0.38, 0.45, 0.52, 0.67),
        0.2: (0.37, 0.43, 0.47, 0.56, 0.67, 0.80),
    },
)
POSITION_5 = Table(
    "sp-93/table-v1-5",
    _label(5),
    INFLOW,
    axes=(Curve("area_ratio", AREA_RATIO, (0.2, 0.4, 0.6, 0.8, 1.0)),),
    gives=_inflow(),
    cells=(0.92, 0.83, 0.76, 0.68, 0.60),
)
POSITION_6 = _table(
    6,
    "area_ratio",
    {
        0.2: (1.18, 1.18, 1.23, 1.34, 1.39, 1.54),
        0.4: (0.90, 0.90, 0.94, 1.00, 1.08, 1.20),
        0.6: (0.78, 0.79, 0.81, 0.85, 0.90, 0.98),
        0.8: (0.65, 0.65, 0.67, 0.69, 0.73, 0.77),
        1.0: (0.51, 0.51, 0.53, 0.54, 0.56, 0.60),
        1.25: (0.48, 0.48, 0.48, 0.49, 0.51, 0.58),
        1.67: (0.39, 0.39, 0.39, 0.40, 0.44, 0.53),
        2.5: (0.30, 0.30, 0.30, 0.30, 0.31, 0.40),
        5.0: (0.16, 0.16, 0.16, 0.16, 0.19, 0.24),
    },
)
POSITION_7 = _table(
    7,
    "area_ratio",
    {
        0.2: (1.20, 1.24, 1.30, 1.42, 1.51, 1.69),
        0.4: (1.15, 1.17, 1.22, 1.30, 1.37, 1.47),
        0.6: (1.10, 1.12, 1.14, 1.18, 1.22, 1.30),
        0.8: (1.06, 1.06, 1.07, 1.08, 1.10, 1.14),
        1.0: (1.00, 1.00, 1.00, 1.00, 1.00, 1.00),
    },
)
POSITION_8 = _table(
    8,
    "area_ratio",
    {
        1.0: (1.00, 1.00, 1.00, 1.00, 1.00, 1.00),
        1.25: (0.88, 0.88, 0.88, 0.88, 0.91, 0.96),
        1.67: (0.70, 0.70, 0.70, 0.71, 0.79, 0.88),
        2.5: (0.52, 0.52, 0.52, 0.52, 0.60, 0.70),
        5.0: (0.30, 0.30, 0.30, 0.30, 0.37, 0.48),
    },
)
POSITION_9 = _table(
    9,
    "area_ratio",
    {
        0.2: (1.25, 1.33, 1.40, 1.50, 1.55, 1.69),
        0.4: (1.15, 1.18, 1.23, 1.34, 1.39, 1.50),
        0.6: (1.00, 1.03, 1.10, 1.17, 1.20, 1.30),
        0.8: (0.86, 0.90, 0.94, 1.00, 1.08, 1.18),
        1.0: (0.75, 0.80, 0.85, 0.90, 0.97, 1.04),
        1.25: (0.68, 0.70, 0.72, 0.75, 0.80, 0.85),
        1.67: (0.57, 0.57, 0.58, 0.60, 0.62, 0.69),
        2.5: (0.48, 0.48, 0.48, 0.49, 0.51, 0.58),
        5.0: (0.30, 0.30, 0.30, 0.30, 0.37, 0.43),
    },
    _inflow(errata.POSITION_9),
)
POSITION_10 = _table(
    10,
    "angle_deg",
    {
        45: (0.35, 0.40, 0.42, 0.45, 0.46, 0.47),
        90: (0.25, 0.30, 0.35, 0.40, 0.44, 0.47),
        135: (0.22, 0.25, 0.30, 0.37, 0.42, 0.46),
        175: (0.19, 0.22, 0.27, 0.34, 0.40, 0.46),
    },
)
_BRANCHING = Text("Factor of the branch's angle", "Коэффициент угла ответвления")
POSITION_10_PSI = Table(
    "sp-93/table-v1-10-psi",
    _label(10),
    _BRANCHING,
    axes=(Curve("angle_deg", ANGLE, (45, 90, 135, 175)),),
    gives={"angle_factor": Quantity("ψ", _BRANCHING, clause="6.7", errata=(errata.POSITION_10,))},
    cells=(1, 0.68, 0.55, 0.40),
)
POSITION_11 = _table(
    11,
    "free_area_ratio",
    {
        1.0: (1.0, 1.0, 1.0, 1.0, 1.0, 1.0),
        0.8: (0.92, 0.92, 0.92, 0.95, 0.98, 1.0),
        0.6: (0.69, 0.79, 0.79, 0.88, 0.95, 0.99),
        0.4: (0.60, 0.60, 0.60, 0.70, 0.85, 0.98),
        0.2: (0.35, 0.35, 0.35, 0.42, 0.53, 0.76),
    },
)
POSITION_11_REFLECTION = _table(
    11,
    "free_area_ratio",
    {
        1.0: (1.0, 1.0, 1.0, 1.0, 1.0, 1.0),
        0.8: (2.10, 1.70, 1.58, 1.35, 1.25, 1.14),
        0.6: (2.80, 2.30, 2.00, 1.70, 1.50, 1.34),
        0.4: (3.40, 2.50, 2.40, 2.00, 1.80, 1.62),
        0.2: (4.00, 3.30, 2.90, 2.40, 2.10, 1.75),
    },
    {
        "reflection_factor": Quantity(
            "K_отр", Text("Reflection factor", "Коэффициент отражения"), clause="6.7"
        )
    },
    "-reflection",
)

# Position 10 is a pair of formulas; every other is one look-up.
BY_POSITION = {
    1: POSITION_1,
    2: POSITION_2,
    3: POSITION_3,
    4: POSITION_4,
    5: POSITION_5,
    6: POSITION_6,
    7: POSITION_7,
    8: POSITION_8,
    9: POSITION_9,
    11: POSITION_11,
}
ALL = (
    *(BY_POSITION[position] for position in range(1, 10)),
    POSITION_10,
    POSITION_10_PSI,
    POSITION_11,
    POSITION_11_REFLECTION,
)
