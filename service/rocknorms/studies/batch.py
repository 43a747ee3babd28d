"""Many cases of one calculator. Rows keep their order, and a bad row never sinks the others."""

from typing import Any

from rocknorms.calc import Calculator, Fault, Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json, answers
from rocknorms.calc.fault import MISSING, quote, suggestion
from rocknorms.calc.field import to_case
from rocknorms.calc.schema import MAX_FAULTS, NOT_AN_OBJECT, UNKNOWN_FIELD
from rocknorms.version import __version__

_MEMBERS = ("common", "rows")
_NOT_AN_OBJECT = Refusal(
    "invalid_type", Text("{field} must be an object.", "Поле {field} должно содержать объект.")
)
_NOT_A_LIST = Refusal(
    "invalid_type", Text("{field} must be a list.", "Поле {field} должно содержать список.")
)
_TOO_MANY_ROWS = Refusal(
    "too_many_rows",
    Text(
        "There are {count} rows; this calculator takes {most} at a time.",
        "Передано строк: {count}; этот расчёт принимает не более {most} за раз.",
    ),
)


def run_batch(
    calculator: Calculator, request: object, lang: Language = "en", explain: bool = False
) -> Json:
    """Answer `{"common": {…}, "rows": […]}`. Raises `Refused` only for the request as a whole."""
    common, rows = _unpack(calculator, request)
    answered: list[Json] = []
    accepted: dict[int, dict[str, Any]] = {}
    for position, row in enumerate(rows):
        try:
            accepted[position] = calculator.schema.load(_with_common(row, common))
            answered.append({})
        except Refused as refused:
            answered.append({"errors": [fault.as_json(lang) for fault in refused.faults]})

    positions = iter(accepted)
    for sheet in calculator.run_all(to_case(calculator.fields, list(accepted.values()))):
        for answer in answers(sheet, calculator.outputs, lang, explain):
            answered[next(positions)] = answer

    summary = {
        "rows": len(answered),
        "failed": sum(row.get("verdict") == "fail" for row in answered),
        "refused": sum("errors" in row for row in answered),
    }
    return {
        "calculator": calculator.id,
        "version": __version__,
        "summary": summary,
        "rows": answered,
    }


def _with_common(row: object, common: dict[str, Any]) -> object:
    if not isinstance(row, dict):
        return row
    return common | {name: x for name, x in row.items() if x is not None or name not in common}


def _unpack(calculator: Calculator, request: object) -> tuple[dict[str, Any], list[Any]]:
    if not isinstance(request, dict):
        raise Refused(NOT_AN_OBJECT.at(""))
    unknown = [name for name in request if name not in _MEMBERS][:MAX_FAULTS]
    faults: list[Fault] = [
        UNKNOWN_FIELD.at(quote(n), hint=suggestion(n, _MEMBERS)) for n in unknown
    ]
    common, rows = request.get("common"), request.get("rows")
    if not isinstance(common, dict | None):
        faults.append(_NOT_AN_OBJECT.at("common"))
    if not isinstance(rows, list):
        raise Refused(*faults, (MISSING if rows is None else _NOT_A_LIST).at("rows"))
    if len(rows) > calculator.max_rows:
        faults.append(_TOO_MANY_ROWS.at("rows", count=len(rows), most=calculator.max_rows))
    if faults:
        raise Refused(*faults)
    return common or {}, rows
