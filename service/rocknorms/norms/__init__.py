"""The documents that the service offers. To add one, add a folder that declares `NORM`."""

from importlib import import_module
from pkgutil import iter_modules

from rocknorms.calc import Calculator, Catalogue, Norm, Refusal, Refused, Table, Text
from rocknorms.calc.fault import quote, suggestion

_MODULES = [import_module(f"{__name__}.{module.name}") for module in iter_modules(__path__)]
NORMS: tuple[Norm, ...] = tuple(module.NORM for module in _MODULES if hasattr(module, "NORM"))

CALCULATORS = {calculator.id: calculator for norm in NORMS for calculator in norm.calculators}
TABLES: dict[str, Catalogue] = {
    table.id: table.as_catalogue() if isinstance(table, Table) else table
    for norm in NORMS
    for table in norm.tables
}

UNKNOWN_CALCULATOR = Refusal(
    "unknown_calculator",
    Text("There is no calculator {id}.{hint}", "Расчёта {id} не существует.{hint}"),
)


def find_calculator(id: str) -> Calculator:
    if id not in CALCULATORS:
        hint = suggestion(id, CALCULATORS)
        raise Refused(UNKNOWN_CALCULATOR.at("calculator", id=quote(id), hint=hint))
    return CALCULATORS[id]
