"""What a passport is made from: one section, one type of support, and the caller's own words."""

from collections.abc import Mapping
from typing import NamedTuple

from rocknorms.calc import Label, Language, Number, Records, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.schema import Schema
from rocknorms.norms import CALCULATORS
from rocknorms.norms.vsn_49_86.section.groups import SUPPORT_TYPE
from rocknorms.report import title_block

SECTION = CALCULATORS["vsn-49-86/section"]
_LONG_TEXT = 2000

CONTRACTOR = Label("contractor", Text("Contractor", "Организация"), optional=True)
CHAINAGE = Label("chainage", Text("Chainage", "Участок"), optional=True)
GEOLOGIST = Label(
    "geologist",
    Text("Geologist", "Геолог"),
    optional=True,
    max_length=100,
)
DESCRIPTIONS = tuple(
    Label(name, title, optional=True, max_length=_LONG_TEXT)
    for name, title in {
        "rock_description": Text("Description of the rock", "Описание пород"),
        "groundwater": Text("Inflow and nature of groundwater", "Водопроявления и подземные воды"),
        "expected_deformation": Text(
            "Expected deformation and stability", "Возможные деформации и оценка устойчивости"
        ),
    }.items()
)
ADVANCE = Number(
    "advance_m",
    Text("Advance per round", "Длина заходки"),
    0.1,
    30,
    optional=True,
    note=Text(
        "Adds a column of quantities. It is not checked.",
        "Добавляет столбец объёмов. Не проверяется.",
    ),
)
OTHER_WORKS = Records(
    "other_works",
    Text("Works that are not calculated", "Работы, не входящие в расчёт"),
    (
        Label("name", Text("Work", "Наименование работ")),
        Label("unit", Text("Unit", "Ед. изм."), max_length=20),
        Number(
            "quantity", Text("For a metre of tunnel", "На 1 м выработки"), 0, 1e6, unitless=True
        ),
    ),
    optional=True,
    max_items=30,
)
FIELDS = (*title_block.FIELDS, CONTRACTOR, CHAINAGE, GEOLOGIST, *DESCRIPTIONS, ADVANCE, OTHER_WORKS)
EXAMPLE = {
    "object": "Diversion tunnel",
    "working": "Upstream heading",
    "chainage": "0+120 to 0+260",
    "rock_description": "Grey medium-grained sandstone with beds of siltstone.",
    "groundwater": "Damp; drips from single joints.",
    "advance_m": 2.5,
    "other_works": [{"name": "Walkway", "unit": "m²", "quantity": 1}],
    "inputs": {**SECTION.example, SUPPORT_TYPE.name: "bolts-shotcrete"},
}

_SCHEMA = Schema(FIELDS)
_NO_TYPE = Refusal(
    "required",
    Text(
        "{field} is required: a passport is for one type of support. For this ground: {types}.",
        "Поле {field} обязательно: паспорт составляют на один тип крепи. Для этих пород: {types}.",
    ),
)
_NOT_CALCULATED = Refusal(
    "no_passport",
    Text(
        "{field} is {type}, which is not calculated here and so has no passport. {reasons}",
        "В поле {field} задано {type}; этот тип здесь не рассчитывается, и паспорта для него нет. "
        "{reasons}",
    ),
)


class Passport(NamedTuple):
    """`answer` is that for the inputs `given`, in `lang`; `details` are the `FIELDS`."""

    given: Json
    answer: Json
    details: Json
    lang: Language

    @property
    def option(self) -> Json:
        """It passes only if the whole answer does."""
        (option,) = self.answer["result"]["options"]
        if option["status"] == "pass" and self.answer["verdict"] != "pass":
            return option | {"status": self.answer["verdict"] or "unchecked"}
        return option

    @property
    def passes(self) -> bool:
        return self.option["status"] == "pass"


def read_passport(body: object, title: Mapping[str, str], lang: Language) -> Passport:
    """`title` is what came apart from the body. Raises `Refused`."""
    given, beside = title_block.unwrap(body, title)
    details, answer = _SCHEMA.load(beside), SECTION.calculate(given, lang)
    options = answer["result"]["options"]
    if answer["inputs"].get(SUPPORT_TYPE.name) is None:
        types = ", ".join(f"{option['type']} ({option['status']})" for option in options)
        raise Refused(_NO_TYPE.at(SUPPORT_TYPE.name, types=types or "—"))
    if options[0]["status"] == "not-calculated":
        reasons = " ".join(options[0]["reasons"])
        raise Refused(
            _NOT_CALCULATED.at(SUPPORT_TYPE.name, type=options[0]["type"], reasons=reasons)
        )
    return Passport(given, answer, details, lang)
