"""How the routes that answer with a note or a drawing are described."""

from collections.abc import Mapping

from rocknorms.api.openapi.components import (
    BODY_PROBLEMS,
    STRING,
    parameters,
    ref,
    responses,
)
from rocknorms.api.problems import PROBLEM
from rocknorms.calc.answer import Json
from rocknorms.report import title_block


def in_query(name: str, schema: Json, description: str) -> Json:
    return {"name": name, "in": "query", "description": description, "schema": schema}


def file_parameters(formats: Mapping[str, str]) -> list[Json]:
    return [
        *parameters("lang"),
        in_query("format", STRING | {"enum": list(formats)}, "Without it, Accept decides."),
        *(
            in_query(f.name, STRING | {"maxLength": f.max_length}, f"Title block: {f.title.en}.")
            for f in title_block.FIELDS
        ),
    ]


def file_responses(formats: Mapping[str, str], *problems: int) -> Json:
    described = responses(
        "The note. A design that fails has one too.", {}, *problems, *BODY_PROBLEMS
    )
    described["200"]["content"] = {
        media_type: {"schema": STRING | {"format": "binary"} if name == "docx" else STRING}
        for name, media_type in formats.items()
    }
    unacceptable = {PROBLEM: {"schema": ref("Problem")}}
    return described | {"406": {"description": "Not acceptable", "content": unacceptable}}
