"""What the routes that answer with a note or a drawing share."""

from collections.abc import Mapping

from flask import Response, request

from rocknorms.api.exchange import Rejected, read_query
from rocknorms.calc import Language, Refusal, Text
from rocknorms.calc.fault import quote
from rocknorms.report import title_block
from rocknorms.report.files import (
    CASE_FORMATS,
    CONTENT_POLICY,
)

TITLE_NAMES = tuple(field.name for field in title_block.FIELDS)
_NOT_ACCEPTABLE = Refusal(
    "not_acceptable",
    Text(
        "Accept is “{given}”, but this route gives: {offered}.",
        "Accept равен «{given}», а этот адрес выдаёт: {offered}.",
    ),
)


def read_file_query(
    formats: Mapping[str, str], *more: str, **choices: tuple[str, ...]
) -> Mapping[str, str]:
    # Free text may be anything, but like every parameter it is given once.
    texts = {name: (request.args.get(name, ""),) for name in (*TITLE_NAMES, *more)}
    return read_query(format=tuple(formats), **texts, **choices)


def negotiate(formats: Mapping[str, str]) -> str:
    names = {media_type: name for name, media_type in formats.items()}
    if not request.accept_mimetypes:
        return next(iter(formats))
    if best := request.accept_mimetypes.best_match(list(names)):
        return names[best]
    given = quote(request.headers["Accept"])
    raise Rejected(406, _NOT_ACCEPTABLE.at("", given=given, offered=", ".join(names)))


def title_in(query: Mapping[str, str]) -> dict[str, str]:
    return {name: query[name] for name in TITLE_NAMES if name in query}


def file_response(
    content: bytes,
    name: str,
    format: str,
    lang: Language,
    formats: Mapping[str, str] = CASE_FORMATS,
) -> Response:
    disposition = "inline" if format in ("html", "svg") else "attachment"
    headers = {
        "Content-Disposition": f'{disposition}; filename="{name}.{format}"',
        "Content-Language": lang,
        "Content-Security-Policy": CONTENT_POLICY,
        "Vary": "Accept, Accept-Language",
    }
    return Response(content, headers=headers, mimetype=formats[format])
