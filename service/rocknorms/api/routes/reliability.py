"""The probability of failure, for any calculator."""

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
from rocknorms.calc.answer import Json
from rocknorms.norms import CALCULATORS
from rocknorms.studies.distributions import BOUNDS, KIND, PARAMETERS
from rocknorms.studies.reliability import REQUEST, run_reliability

blueprint = Blueprint("reliability", __name__)


@blueprint.post("/v1/reliability/<norm>/<calculator>")
def reliability(norm: str, calculator: str) -> Response:
    return answer_study("reliability", run_reliability, norm, calculator)


def describe() -> Description:
    example = {
        "inputs": CALCULATORS["shaft-instruction/section"].example,
        "vary": {
            "ucs_mpa": {"distribution": "normal", "mean": 60, "sd": 9},
            "material_strength_mpa": {"distribution": "lognormal", "mean": 7, "sd": 0.8},
        },
        "samples": 100_000,
        "seed": 1,
    }
    distributions = {
        f"{kind.title()}Distribution": request_schema(
            (KIND, *fields), distribution=STRING | {"enum": [kind]}
        )
        for kind, fields in PARAMETERS.items()
    }
    request = request_schema(
        REQUEST,
        vary={"additionalProperties": {"oneOf": [ref(name) for name in distributions]}},
        limits={"additionalProperties": ref("ResultLimit")},
    )
    schemas = {
        "ReliabilityRequest": request,
        **distributions,
        "ResultLimit": request_schema(BOUNDS),
        "ReliabilityAnswer": _answer(),
        "ResultStatistics": _statistics(),
    }
    drawings = "`histogram.` and the name of an output"
    return Description(
        study_path("reliability", "The probability of failure", example, drawings), schemas
    )


def _answer() -> Json:
    pair = {"type": ["array", "null"], "minItems": 2, "maxItems": 2}
    counted = {"samples": INTEGER}
    cited = {"code": STRING, "message": STRING}
    parameters = dict.fromkeys(("mean", "sd", "min", "mode", "max"), NUMBER)
    answer = {
        "calculator": STRING,
        "version": STRING,
        "failure_probability": described(
            NULLABLE_NUMBER,
            "The share of samples that fail, are refused or go unchecked. Null where none could "
            "be shown to pass, as when nothing is checked.",
        ),
        "interval": described(pair | {"items": NUMBER}, "Clopper–Pearson, at `confidence`."),
        "reliability_index": described(NULLABLE_NUMBER, "Null where it is infinite."),
        "reliability_index_interval": pair | {"items": NULLABLE_NUMBER},
        **dict.fromkeys(("samples", "passed", "failed", "refused", "unchecked"), INTEGER),
        "failures": array(record({"id": STRING, "title": STRING, "clause": STRING} | counted)),
        "refusals": array(record({"field": STRING} | cited | counted, {"clause": STRING})),
        "warnings": array(record(cited | {"clause": STRING}, counted | {"errata": array(STRING)})),
        "method": STRING,
        "seed": INTEGER,
        "confidence": NUMBER,
        "variables": array(record(INPUT_HEADING | {"distribution": STRING}, parameters)),
        "correlation": array(record({"between": array(STRING), "coefficient": NUMBER})),
        "limits": OBJECT,
        "statistics": array(ref("ResultStatistics")),
    }
    return record(answer | base_case())


def _statistics() -> Json:
    return record(
        RESULT_HEADING
        | {
            "count": described(INTEGER, "Samples with a finite value."),
            "unbounded": described(INTEGER, "Samples with an infinite utilisation."),
            "missing": described(INTEGER, "Samples that are refused, or where the value is null."),
            **dict.fromkeys(("mean", "sd", "min", "max"), NULLABLE_NUMBER),
            "percentiles": array(record({"percent": NUMBER, "value": NULLABLE_NUMBER})),
            "histogram": record({"edges": array(NUMBER), "counts": array(INTEGER)}),
        }
    )
