"""The types of support that Table 1 allows (clauses 2.29 to 2.37)."""

from itertools import compress
from math import inf

import numpy as np

from rocknorms.calc import (
    Bands,
    Case,
    Catalogue,
    Choice,
    Flag,
    Indices,
    Mask,
    Notice,
    Options,
    Output,
    Quantity,
    Refusal,
    Sheet,
    Text,
    calculator,
)
from rocknorms.norms.vsn_49_86.fields import F_SAMPLE, SPAN, STABILITY_CATEGORY
from rocknorms.norms.vsn_49_86.ground import errata

_WIDEST_MONOLITHIC_M = 8

SUPPORT_TYPES = {
    "none": Text("no support", "без крепи"),
    "spot-bolts": Text("no support, or single bolts", "без крепи или отдельные анкеры"),
    "bolts": Text("bolts", "анкеры"),
    "bolts-shotcrete": Text("bolts with shotcrete", "анкеры с набрызгбетоном"),
    "lattice-girders": Text("lattice girders", "армокаркасы"),
    "steel-arches": Text("steel arches", "металлические арки"),
    "precast": Text("precast concrete", "сборная железобетонная крепь"),
    "monolithic": Text("monolithic concrete", "монолитная бетонная крепь"),
    "yielding": Text("yielding support", "податливая крепь"),
}
_STRENGTHS = Bands(F_SAMPLE.name, F_SAMPLE.title, (1, 3, 5, 8, inf), ("up", "up", "down"))
_PRINTED_STRENGTHS = ("1–2", "3–4", "5–8", "> 8")
# By category, then by rising strength. A star needs trials; None is a dash in the print.
_CELLS = (
    (None, "none bolts bolts-shotcrete", "spot-bolts", "none"),
    ("bolts-shotcrete* steel-arches", "bolts bolts-shotcrete", "spot-bolts", "spot-bolts"),
    (
        "steel-arches monolithic",
        "bolts-shotcrete lattice-girders",
        "bolts bolts-shotcrete",
        "bolts",
    ),
    (
        "precast steel-arches yielding monolithic",
        "bolts-shotcrete* precast steel-arches yielding monolithic",
        "lattice-girders precast steel-arches bolts-shotcrete*",
        None,
    ),
    ("", "precast", None, None),
)
_FLAT_CELLS = [cell for category in _CELLS for cell in category]
# The last of each stands for a case that the table does not cover.
_DASH = np.array([*(cell is None for cell in _FLAT_CELLS), False])
_ENTRIES = [*((cell or "").split() for cell in _FLAT_CELLS), []]
_ALLOWED = np.array([[n in e or f"{n}*" in e for n in SUPPORT_TYPES] for e in _ENTRIES])
_ON_TRIALS = np.array([[f"{n}*" in e for n in SUPPORT_TYPES] for e in _ENTRIES])

_TYPE = Text("Type of support", "Тип крепи")
_TRIALS = Text("Needs justification by trials", "Нужно экспериментальное обоснование")

TYPE_TABLE = Catalogue(
    "vsn-49-86/table-1",
    Text("Table 1. Types of temporary support", "Табл. 1. Типы временной крепи"),
    clause="2.29",
    columns={
        STABILITY_CATEGORY.name: STABILITY_CATEGORY.title,
        F_SAMPLE.name: F_SAMPLE.title,
        "types": Text("Types of support", "Типы крепи"),
    },
    rows=[
        (category, strength, cell and cell.replace(" ", ", "))
        for category, cells in zip(STABILITY_CATEGORY.options, _CELLS, strict=True)
        for strength, cell in zip(_PRINTED_STRENGTHS, cells, strict=True)
    ],
    notes=(
        Text("* Only if justified by trials.", "* При экспериментальном обосновании."),
        Text(
            "In category V the support stands at the face, the face itself is supported, and the "
            "tunnel is driven by special methods.",
            "В V категории крепь ставят вплотную к забою, лоб забоя крепят, а проходку ведут "
            "специальными способами.",
        ),
    ),
)
TYPE_RESULTS = (
    Output("type", _TYPE, "choice", options=SUPPORT_TYPES),
    Output("needs_trials", _TRIALS, "flag"),
)
TYPE_COUNT = Quantity(
    "n", Text("Types of support in Table 1", "Число типов крепи по табл. 1"), clause="2.29"
)

NO_SUCH_GROUND = Refusal(
    "out_of_scope",
    Text(
        "{field}: Table 1 has no entry for this category at f = {f}.",
        "{field}: в табл. 1 нет данных для этой категории при f = {f}.",
    ),
    "2.29",
)
TOO_WEAK = Refusal(
    "out_of_scope",
    Text(
        "{field} is {f}, but Table 1 starts at f = 1.",
        "Поле {field} равно {f}, а табл. 1 начинается с f = 1.",
    ),
    "2.29",
)
TABLE_1_GAP = Notice(
    "table_1_gap",
    Text(
        "Table 1 has no column for f = {f}; the column of the weaker rock is used.",
        "В табл. 1 нет столбца для f = {f}; принят столбец более слабых пород.",
    ),
    clause="2.29",
    errata=(errata.GAPS,),
)
DOUBTFUL_CELL = Notice(
    "table_1_doubt",
    Text(
        "In the surviving copy the line between categories IV and V is unclear at this strength.",
        "В сохранившемся экземпляре граница между IV и V категориями при этой крепости неясна.",
    ),
    clause="2.29",
    errata=(errata.TABLE_1,),
)
SPECIAL_METHODS = Notice(
    "special_methods",
    Text(
        "Unstable ground is supported right at the face, the face too, and driven by special "
        "methods, which this norm does not cover (clause 1.3).",
        "В неустойчивых породах крепь ставят вплотную к забою, крепят лоб забоя, а проходку ведут "
        "специальными способами, на которые нормы не распространяются (п. 1.3).",
    ),
    clause="2.29",
)
TOO_WIDE = Notice(
    "too_wide_for_monolithic",
    Text(
        "As a rule, monolithic support spans no more than 8 m.",
        "Пролёт при монолитной бетонной крепи, как правило, не должен превышать 8 м.",
    ),
    clause="2.33",
)

MACHINE = Choice(
    "machine",
    Text("Tunnelling machine", "Проходческий комбайн"),
    {"boom": Text("boom type", "стреловой"), "full-face": Text("full-face", "роторный")},
    optional=True,
    clause="2.34",
    note=Text("Adds advice in categories II and III.", "Даёт рекомендации для категорий II и III."),
)
HEAVY_PRESSURE = Flag(
    "heavy_pressure",
    Text("Heavy rock pressure", "Большое горное давление"),
    default=False,
    clause="2.35",
    note=Text("Adds advice in categories III and IV.", "Даёт рекомендации для категорий III и IV."),
)
HEAVING = Flag("heaving", Text("Heaving ground", "Пучащие грунты"), default=False, clause="2.37")
_ADVICE = (
    Text(
        "Behind a boom machine: bolts, alone or with straps, shotcrete, light steel arches, or "
        "these combined (clause 2.34).",
        "За стреловым комбайном: анкеры, в том числе с подхватами, набрызгбетон, облегчённые "
        "металлические арки и их сочетания (п. 2.34).",
    ),
    Text(
        "Behind a full-face machine: bolts, alone or with straps, flat lattice girders, steel "
        "arches or precast concrete (clause 2.34).",
        "За роторным комбайном: анкеры, в том числе с подхватами, плоские армофермы, "
        "металлические арки или сборная железобетонная крепь (п. 2.34).",
    ),
    Text(
        "Under heavy pressure, yielding support is recommended (clause 2.35).",
        "При большом горном давлении рекомендуется податливая крепь (п. 2.35).",
    ),
    Text(
        "In heaving ground: bolts, precast or monolithic concrete (clause 2.37). The load of "
        "heave comes from analogues or measurement (clause 3.7).",
        "В пучащих грунтах: анкерная, сборная или монолитная крепь (п. 2.37). Нагрузка от пучения "
        "оценивается по аналогам или наблюдениям (п. 3.7).",
    ),
)


def find_types(sheet: Sheet, case: Case) -> tuple[Indices, Options, Mask]:
    """For each allowed type: the row that it belongs to, its name, and whether it needs trials."""
    f, category = case.f_sample, case.stability_category
    column = _STRENGTHS.positions(f) - 1
    cell = np.where(column < 0, -1, category.codes * len(_PRINTED_STRENGTHS) + column)
    sheet.refuse(TOO_WEAK, F_SAMPLE.name, column < 0, f=f)
    sheet.refuse(NO_SUCH_GROUND, STABILITY_CATEGORY.name, _DASH[cell], f=f)
    sheet.warn(TABLE_1_GAP, ((f > 2) & (f < 3)) | ((f > 4) & (f < 5)), f=f)
    sheet.warn(DOUBTFUL_CELL, category.is_("IV", "V") & (column > 0))
    sheet.warn(SPECIAL_METHODS, category.is_("V"))

    def listed(row: int) -> Text:
        entry = Text("Table 1. Category {c}, f: {f}", "Табл. 1. Категория {c}, f: {f}")
        name, strength = category.names[category.codes[row]], _PRINTED_STRENGTHS[column[row]]
        return entry.fill(c=name, f=strength)

    sheet.state(TYPE_COUNT, _ALLOWED[cell].sum(axis=1), listed)
    owner, codes = _ALLOWED[cell].nonzero()
    return owner, Options(codes, tuple(SUPPORT_TYPES)), _ON_TRIALS[cell[owner], codes]


@calculator(
    "vsn-49-86/support-type",
    Text("Type of support", "Выбор типа крепи"),
    Text(
        "The types of temporary support to compare, by category of stability and strength.",
        "Типы временной крепи для сравнения вариантов, по категории устойчивости и крепости пород.",
    ),
    clauses="2.29, 2.33–2.37",
    fields=(
        STABILITY_CATEGORY,
        F_SAMPLE.but(optional=False, note=None),
        SPAN.but(optional=True, note=Text("For clause 2.33's limit.", "Для ограничения п. 2.33.")),
        MACHINE,
        HEAVY_PRESSURE,
        HEAVING,
    ),
    outputs=(
        Output("types", Text("Types of support", "Типы крепи"), "list", items=TYPE_RESULTS),
        Output("advice", Text("Advice", "Рекомендации"), "texts", clause="2.34, 2.35, 2.37"),
    ),
    example={"stability_category": "III", "f_sample": 6},
)
def support_type(sheet: Sheet, case: Case) -> None:
    owner, types, needs_trials = find_types(sheet, case)
    allowed = sheet.part(owner)
    allowed.result(type=types, needs_trials=needs_trials)
    allowed.warn(TOO_WIDE, types.is_("monolithic") & (case.span_m[owner] > _WIDEST_MONOLITHIC_M))

    category = case.stability_category
    applies = zip(
        case.machine.is_("boom") & category.is_("II", "III"),
        case.machine.is_("full-face") & category.is_("II", "III"),
        case.heavy_pressure & category.is_("III", "IV"),
        case.heaving,
        strict=True,
    )
    advice = (list(compress(_ADVICE, row)) for row in applies)
    sheet.result(types=allowed, advice=np.fromiter(advice, dtype=object, count=sheet.size))
