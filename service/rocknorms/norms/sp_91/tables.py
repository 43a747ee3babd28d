"""The norm's tables. Those whose number the copy does not give are cited by their formula."""

import math
from dataclasses import replace

from rocknorms.calc import Bands, Classes, Quantity, Table, Text
from rocknorms.norms.borehole import choices, properties
from rocknorms.norms.borehole.fields import SINKING
from rocknorms.norms.fields import DEPTH, DIP
from rocknorms.norms.sp_91 import errata

WEAKENING_FACTOR = Quantity(
    "k_c", properties.WEAKENING_FACTOR.title, clause="7", errata=(errata.WEAKENING,)
)
LEAST_THICKNESS = Quantity(
    "δ_min", Text("Least thickness", "Минимальная толщина крепи"), clause="7.2.1", unit="m"
)
FLOOR_DEPTHS = Bands(DEPTH.name, DEPTH.title, (0, 500, math.inf), "down")
_FLOOR_DIPS = Bands(DIP.name, DIP.title, (0, 35, 90), "down")
_TO_7_1 = Text("Table to (7.1)", "Таблица к (7.1)")

BY_JOINTS = Table(
    "sp-91/weakening-by-joints",
    _TO_7_1,
    Text("Weakening by the spacing of joints", "Ослабление по расстоянию между трещинами"),
    axes=(
        Bands(
            properties.JOINT_SPACING.name,
            properties.JOINT_SPACING.title,
            (0, 0.1, 0.5, 1, 1.5, math.inf),
            ("up", "down", "down", "down"),
        ),
    ),
    gives={"weakening_factor": WEAKENING_FACTOR},
    cells=[0.2, 0.4, 0.6, 0.8, 0.9],
)
BY_FAULTS = Table(
    "sp-91/weakening-by-faults",
    _TO_7_1,
    Text("Weakening of rock under 30 MPa", "Ослабление пород прочностью менее 30 МПа"),
    axes=(
        Classes(properties.FAULTING.name, properties.FAULTING.title, properties.FAULTING.options),
    ),
    gives={"weakening_factor": WEAKENING_FACTOR},
    cells=[0.9, 0.6, 0.3],
)
BY_CLASS = Table(
    "sp-91/weakening-by-class",
    Text("Not in the norm", "Не из свода правил"),
    Text("Weakening by the shaft instruction's class", "Ослабление по классу из инструкции"),
    axes=(
        Classes(
            properties.WEAKENING.name, properties.WEAKENING.title, properties.WEAKENING.options
        ),
    ),
    gives={"weakening_factor": replace(WEAKENING_FACTOR, errata=(errata.WEAKENING_CLASS,))},
    cells=[0.8, 0.6, 0.4, 0.2],
    notes=(
        Text(
            "The rows of the table by joints for beds over 1 m, of 0.5 to 1 m and under 0.5 m; "
            "for the last class, the lowest row.",
            "Строки таблицы по трещинам для слоёв толще 1 м, 0,5–1 м и тоньше 0,5 м; для "
            "последнего класса — низшая строка.",
        ),
    ),
)
LINING_FACTOR = Table(
    "sp-91/lining-factor",
    Text("Table to (Б.3)", "Таблица к (Б.3)"),
    Text("Working factor by the kind of lining", "Коэффициент условий работы по виду крепи"),
    axes=(Classes(choices.LINING.name, choices.LINING.title, choices.LINING.options),),
    gives={
        "lining_factor": Quantity(
            "γ_d", Text("Working factor", "Коэффициент условий работы"), clause="Б"
        )
    },
    cells=[0.80, 0.75, 0.50],
    notes=(Text("Tubbing stands for any precast lining.", "Тюбинги — любая сборная крепь."),),
)
UNEVENNESS = Table(
    "sp-91/unevenness",
    Text("Table to (Б.3) and (Б.6)", "Таблица к (Б.3) и (Б.6)"),
    Text("Unevenness of the load", "Неравномерность нагрузки"),
    axes=(
        Bands(DIP.name, DIP.title, (0, 10, 35, 90), "down"),
        Classes(
            SINKING.name,
            SINKING.title,
            {
                "sequential": Text("sequential or parallel", "последовательный или параллельный"),
                "combined": SINKING.options["combined"],
            },
        ),
    ),
    gives={
        "unevenness_factor": Quantity(
            "n",
            Text("Factor of unevenness", "Коэффициент приведения к максимальному давлению"),
            clause="Б",
        ),
        "junction_increment": Quantity(
            "x",
            Text("Its growth per metre towards a junction", "Его прирост на метр к сопряжению"),
            clause="Б",
        ),
    },
    cells=[
        [(2.00, 0.050), (1.75, 0.037)],
        [(2.50, 0.025), (2.00, 0.025)],
        [(2.75, 0.025), (2.25, 0.025)],
    ],
)
CONCRETE_FLOOR = Table(
    "sp-91/table-7.4",
    Text("Table 7.4", "Табл. 7.4"),
    Text("Least thickness of concrete", "Минимальная толщина бетонной крепи"),
    axes=(FLOOR_DEPTHS, _FLOOR_DIPS),
    gives={"least_thickness_m": LEAST_THICKNESS},
    cells=[[0.20, 0.25], [0.25, 0.30]],
)
SHOTCRETE_FLOOR = Table(
    "sp-91/table-7.5",
    Text("Table 7.5", "Табл. 7.5"),
    Text(
        "Shotcrete on extended parts in category I",
        "Набрызгбетон на протяжённых участках в породах I категории",
    ),
    axes=(FLOOR_DEPTHS, _FLOOR_DIPS),
    gives={"least_thickness_m": LEAST_THICKNESS},
    cells=[[0.08, 0.12], [0.10, 0.15]],
)
CALCULATED_SHOTCRETE_FLOOR = Table(
    "sp-91/calculated-shotcrete",
    Text("Clause 7.2.1", "П. 7.2.1"),
    Text("Least thickness of calculated shotcrete", "Минимальная расчётная толщина набрызгбетона"),
    axes=(FLOOR_DEPTHS,),
    gives={"least_thickness_m": LEAST_THICKNESS},
    cells=[0.15, 0.20],
)

ALL = (
    BY_JOINTS,
    BY_FAULTS,
    BY_CLASS,
    LINING_FACTOR,
    UNEVENNESS,
    CONCRETE_FLOOR,
    SHOTCRETE_FLOOR,
    CALCULATED_SHOTCRETE_FLOOR,
)
