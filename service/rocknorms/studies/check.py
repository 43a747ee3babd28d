"""A whole design, checked case by case. Only a case that is shown to hold counts as a pass."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence

from rocknorms.calc import Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.studies.batch import MAX_EXPLAINED_ROWS, MAX_REPEATED_ITEMS, answer_cases
from rocknorms.studies.design import Design, DesignCase, read_design
from rocknorms.studies.measures import governing
from rocknorms.studies.request import Faults, Progress, no_progress
from rocknorms.studies.trials import count_items
from rocknorms.version import __version__

# By status, the name of its count in a summary.
COUNTS = {"pass": "passed", "fail": "failed", "refused": "refused", "unchecked": "unchecked"}

# The answer is held whole, at up to a kilobyte for each of its entries.
MAX_ENTRIES = 300_000

_TOO_LONG = Refusal(
    "too_large",
    Text(
        "The answer would have over {most} entries. Split the design, or check it with no service.",
        "В ответе было бы более {most} записей. Разделите проект или проверьте его без сервиса.",
    ),
)
_TOO_COSTLY = Refusal(
    "too_many_rows",
    Text(
        "The design holds {percent} % of the work that one request may bring. Split it, or check "
        "it with no service.",
        "Объём расчётов проекта — {percent} % от допустимого для одного запроса. Разделите его "
        "или проверьте без сервиса.",
    ),
)


def check_design(
    document: object,
    lang: Language = "en",
    explain: bool = False,
    *,
    strict: bool = False,
    served: bool = True,
    progress: Progress = no_progress,
) -> Json:
    """Answer as `POST /v1/check` does. It reads no file: see `formats.design_file` for those.

    `strict` fails a case that passes with warnings. Unless `served`, the total work has no limit.
    """
    design = read_design(document)
    if served:
        _check_cost(design, explain)
    total, done, entries = _size(design), 0, 0

    def graded(answer: Json) -> Json:
        nonlocal done, entries
        done, entries = done + 1, entries + _entries(answer)
        if served and entries > MAX_ENTRIES:
            raise Refused(_TOO_LONG.at("", most=MAX_ENTRIES))
        progress(done, total)
        return _grade(answer, strict) | answer

    cases = [{"name": case.name} | graded(_answer(case, lang, explain)) for case in design.cases]
    tables: list[Json] = []
    faults = Faults()
    for position, table in enumerate(design.tables):
        with faults.at(f"tables[{position}]"):
            answered = answer_cases(table.calculator, table.cases, lang, explain)
            rows = [{"row": n} | graded(a) for n, a in zip(table.numbers, answered, strict=True)]
            heading = {"name": table.name, "calculator": table.calculator.id}
            tables.append(heading | {"summary": _summary(rows), "rows": rows})
        faults.refuse_if_any()

    summary = _summary([*cases, *(row for table in tables for row in table["rows"])])
    return {
        "name": design.name,
        "version": __version__,
        "strict": strict,
        "verdict": "fail" if summary["failed"] else "pass" if summary["passed"] == total else None,
        "summary": summary,
        "cases": cases,
        "tables": tables,
    }


def every_case(answer: Json) -> Iterator[tuple[str, Json]]:
    """Each case and each row of a table in a checked design, with its calculator's id."""
    yield from ((case["calculator"], case) for case in answer["cases"])
    for table in answer["tables"]:
        yield from ((table["calculator"], row) for row in table["rows"])


def _answer(case: DesignCase, lang: Language, explain: bool) -> Json:
    try:
        return case.calculator.calculate(case.inputs, lang, explain)
    except Refused as refused:
        errors = [fault.as_json(lang) for fault in refused.faults]
        return {"calculator": case.calculator.id, "errors": errors}


def _grade(answer: Json, strict: bool) -> Json:
    status = answer.get("verdict", "refused") or "unchecked"
    if strict and status == "pass" and answer["warnings"]:
        status = "fail"
    check = governing(answer.get("checks", ()))
    return {"status": status, "utilisation": check["utilisation"] if check else None}


def _summary(cases: Sequence[Json]) -> Json:
    statuses = Counter(case["status"] for case in cases)
    counts = {name: statuses[status] for status, name in COUNTS.items()}
    return {"cases": len(cases), **counts, "warned": sum(bool(c.get("warnings")) for c in cases)}


def _entries(answer: Json) -> int:
    lists = (answer.get(name, ()) for name in ("checks", "warnings", "steps", "errors"))
    return 1 + sum(map(len, lists)) + count_items(answer.get("result"))


def _size(design: Design) -> int:
    return len(design.cases) + sum(len(table.numbers) for table in design.tables)


def _check_cost(design: Design, explain: bool) -> None:
    """All the cases and tables together get what one batch gets."""
    shares = [1 / case.calculator.max_rows for case in design.cases]
    for table in design.tables:
        repeated = count_items(table.cases.common) / MAX_REPEATED_ITEMS
        shares.append(len(table.numbers) * max(1 / table.calculator.max_rows, repeated))
    share = max(math.fsum(shares), _size(design) / MAX_EXPLAINED_ROWS if explain else 0)
    if (percent := math.ceil(round(100 * share, 9))) > 100:
        raise Refused(_TOO_COSTLY.at("", percent=percent))
