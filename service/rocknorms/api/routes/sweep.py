"""A sweep and a ranking of the inputs, over any calculator."""

from flask import Blueprint, Response

from rocknorms.api.openapi.components import (
    INTEGER,
    NUMBER,
    OBJECT,
    STRING,
    Description,
    array,
    record,
    ref,
)
from rocknorms.api.openapi.studies import (
    INPUT_HEADING,
    NULLABLE_NUMBER,
    RESULT_HEADING,
    base_case,
    described,
    request_schema,
    study_path,
)
from rocknorms.api.studies import answer_study
from rocknorms.norms import CALCULATORS
from rocknorms.studies.sweep import LISTED, RANGE, REQUEST, run_sweep

blueprint = Blueprint("sweep", __name__)


@blueprint.post("/v1/sweep/<norm>/<calculator>")
def sweep(norm: str, calculator: str) -> Response:
    return answer_study("sweep", run_sweep, norm, calculator)


def describe() -> Description:
    example = {
        "inputs": CALCULATORS["shaft-instruction/section"].example,
        "vary": {"depth_m": {"from": 100, "to": 1100, "count": 11}},
        "outputs": ["thickness_m", "utilisation"],
    }
    spread = {"additionalProperties": {"oneOf": [ref("SweepRange"), ref("SweepValues")]}}
    ranking = {
        "change_percent": NUMBER,
        "outputs": array(ref("RankedResult")),
        "not_ranked": array(record({"field": STRING, "message": STRING})),
    }
    answer = {
        "calculator": STRING,
        "version": STRING,
        "summary": record({"points": INTEGER, "failed": INTEGER, "refused": INTEGER}),
        "warnings": array(ref("Warning")),
        "axes": array(record(INPUT_HEADING | {"values": array({})})),
        "curves": array(ref("SweepCurve")),
        "ranking": record(ranking),
        "points": described(array(ref("SweepPoint")), "The last axis changes fastest."),
    }
    point = {
        "result": described(OBJECT, "The results that are single values."),
        "verdict": ref("Verdict"),
        "governing_check": {"oneOf": [ref("Check"), {"type": "null"}]},
        "warnings": array(ref("Warning")),
        "errors": array(ref("Fault")),
    }
    effect = {
        "low": NUMBER,
        "high": NUMBER,
        "at_low": NULLABLE_NUMBER,
        "at_high": NULLABLE_NUMBER,
        "swing": described(NULLABLE_NUMBER, "Null where the result ceases to exist."),
        "errors": described(array(ref("Fault")), "Why one side is refused."),
    }
    schemas = {
        "SweepRequest": request_schema(REQUEST, vary=spread),
        "SweepRange": request_schema(RANGE),
        "SweepValues": request_schema(LISTED),
        "SweepAnswer": record(answer | base_case()),
        "SweepPoint": record({"inputs": OBJECT}, point),
        "SweepCurve": record(RESULT_HEADING | {"values": array(NULLABLE_NUMBER)}),
        "RankedResult": record(
            RESULT_HEADING | {"base": NUMBER, "inputs": array(ref("RankedInput"))}
        ),
        "RankedInput": record(INPUT_HEADING | effect),
    }
    summary = "One or two inputs over a range, and which inputs matter most"
    drawings = (
        "`curve.` or `ranking.` and the name of an output, or `verdicts` for two varied inputs"
    )
    return Description(study_path("sweep", summary, example, drawings), schemas)
