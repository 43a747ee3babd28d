"""The doors, valves and locks that a shock calls for (clauses 5.14 to 5.16, 5.19, 7.15)."""

import numpy as np

from rocknorms.calc import Check, Choice, Column, Flag, Output, Text
from rocknorms.norms.sp_93.review import Review

HARMLESS_MPA = 0.01
# From the least protection to the most: a check compares places in this order.
_CLOSURES = {
    "bulkhead": Text("one bulkhead", "одна перемычка"),
    "vestibule": Text("vestibule of two bulkheads", "тамбур"),
    "airlock": Text("one-chamber airlock", "однокамерный тамбур-шлюз"),
    "double-airlock": Text("airlock and lock chamber", "вход с двойным шлюзованием"),
}
_GRADES = {name: grade for grade, name in enumerate(_CLOSURES, 1)}

DOOR_FIELDS = (
    Choice(
        "airflow",
        Text("Natural draught in this working", "Направление естественной тяги в выработке"),
        {
            "outgoing": Text("out of the shelter", "из убежища"),
            "incoming": Text("into the shelter", "в убежище"),
        },
        optional=True,
        clause="5.14",
    ),
    Flag(
        "approach",
        Text("People enter by this working", "Выработка является подходной"),
        default=True,
        clause="5.16",
    ),
    Flag(
        "used_when_contaminated",
        Text("People enter here from contaminated air", "Пропуск людей при заражённой атмосфере"),
        optional=True,
        clause="5.15",
        note=Text(
            "Needed for an approach with incoming air.",
            "Нужно для подходной выработки с поступающей струёй.",
        ),
    ),
    Choice(
        "provided_closure", Text("Closure in the design", "Принятый вход"), _CLOSURES, optional=True
    ),
    Flag(
        "provided_protective_doors",
        Text("The design has protective-hermetic doors", "Приняты защитно-герметические двери"),
        optional=True,
    ),
    Flag(
        "provided_blast_valves",
        Text(
            "Every air intake and outlet here has a blast valve",
            "На всех воздухозаборах и выбросах приняты противовзрывные устройства",
        ),
        optional=True,
    ),
)
DOOR_RESULTS = (
    Output(
        "protective_doors",
        Text("Protective-hermetic doors are needed", "Нужны защитно-герметические двери"),
        "flag",
        clause="5.19",
        note=Text(
            "Both bulkheads of an airlock, the outer one of a vestibule, a single one, and their "
            "doors. All others are hermetic.",
            "Обе перемычки тамбура-шлюза, наружная в тамбуре, одиночная и их двери. Остальные — "
            "герметические.",
        ),
    ),
    Output(
        "blast_valves",
        Text("Blast valves are needed", "Нужны противовзрывные устройства"),
        "flag",
        clause="7.15",
    ),
    Output(
        "closure",
        Text("Closure needed", "Требуемый вход"),
        "choice",
        options=_CLOSURES,
        nullable=True,
        clause="5.14",
        note=Text("Null without airflow.", "Null, если не задано airflow."),
    ),
)

CLOSURE = Check(
    "closure",
    Text(
        "Closure: 1 bulkhead, 2 vestibule, 3 airlock, 4 double airlock",
        "Вход: 1 — перемычка, 2 — тамбур, 3 — тамбур-шлюз, 4 — двойное шлюзование",
    ),
    clause="5.14–5.16",
)
PROTECTIVE_DOORS = Check(
    "protective_doors",
    Text("Protective-hermetic doors (1: yes)", "Защитно-герметические двери (1 — есть)"),
    clause="5.19",
)
BLAST_VALVES = Check(
    "blast_valves",
    Text("Blast valves (1: yes)", "Противовзрывные устройства (1 — есть)"),
    clause="7.15",
)


def choose_doors(review: Review, pressure: Column) -> None:
    sheet, case = review.sheet, review.case
    harmful = np.round(pressure, 12) > HARMLESS_MPA
    sheet.result(protective_doors=harmful, blast_valves=harmful)
    review.fit(PROTECTIVE_DOORS, harmful, "provided_protective_doors")
    review.fit(BLAST_VALVES, harmful, "provided_blast_valves")

    known, incoming = case.given("airflow"), review.take("airflow").is_("incoming")
    approach = review.take("approach", known)
    reason = Text("for an approach with incoming air", "для подхода с поступающей струёй")
    double = review.need("used_when_contaminated", reason, approach & incoming) & incoming
    grade = np.select(
        [approach & double, approach & (incoming | harmful), incoming],
        [_GRADES["double-airlock"], _GRADES["airlock"], _GRADES["vestibule"]],
        _GRADES["bulkhead"],
    )
    sheet.result(known, closure=np.array(list(_CLOSURES))[grade - 1])
    provided = case.provided_closure.pick(_GRADES)
    review.hold(CLOSURE, grade * 1.0, provided, "provided_closure", "airflow")
