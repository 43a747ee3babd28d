"""Notes and drawings as files. What makes them is imported on first use."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from rocknorms.calc import Calculator, Language, Refusal, Refused, Text
from rocknorms.calc.answer import Json
from rocknorms.calc.fault import quote
from rocknorms.report.title_block import TitleBlock, captions
from rocknorms.studies.design import read_design

if TYPE_CHECKING:
    from rocknorms.report.document import Document
    from rocknorms.report.drawing.model import Drawing

NOTE_FORMATS = {
    "html": "text/html",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}
CASE_FORMATS = NOTE_FORMATS | {"svg": "image/svg+xml"}
# It travels in an HTML note too, so it also holds for a copy opened from a disk.
CONTENT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"

_NO_DRAWING = Refusal(
    "no_drawing",
    Text(
        "This answer of {id} has no drawing. Ask for its note, as HTML or DOCX.",
        "Для этого ответа {id} нет чертежа. Запросите записку в HTML или DOCX.",
    ),
)
_NO_SUCH_DRAWING = Refusal(
    "invalid_choice",
    Text(
        "{field} is “{value}”, but must be one of: {options}.",
        "Параметр {field} равен «{value}», а допустимо одно из: {options}.",
    ),
)
_ONLY_FOR_DRAWINGS = Refusal(
    "not_applicable",
    Text(
        "{field} chooses a drawing on its own; a note has them all. Ask for SVG, or leave it out.",
        "Параметр {field} выбирает отдельный чертёж, а в записке есть все. Запросите SVG или "
        "уберите его.",
    ),
)


def case_file(
    calculator: Calculator,
    given: Json,
    answer: Json,
    format: str,
    title: TitleBlock,
    lang: Language,
    drawing: str | None = None,
) -> bytes:
    """`answer` is that for the inputs `given`, in `lang` and with its steps."""
    if format not in NOTE_FORMATS:
        return drawing_file(answer, lang, title, drawing)
    check_drawing_option(format, drawing)
    from rocknorms.report.note import case_note

    return note_file(case_note(calculator, given, answer, title, lang), format)


def design_file(
    design: object, answer: Json, format: str, title: TitleBlock, lang: Language
) -> bytes:
    """`answer` is that of `check_design` for this design, in `lang`."""
    from rocknorms.report.design_note import design_note

    return note_file(design_note(read_design(design), answer, title, lang), format)


def note_file(document: "Document", format: str) -> bytes:
    if format == "docx":
        from rocknorms.report.word.package import to_docx

        return to_docx(document)
    from rocknorms.report.html_page import to_html

    return to_html(document).encode()


def drawing_file(answer: Json, lang: Language, title: TitleBlock, name: str | None) -> bytes:
    """The drawing of that name, or else the answer's first, as SVG."""
    from rocknorms.report.drawings import drawings_of

    drawings = drawings_of(answer, lang)
    return svg_file(drawings[_chosen(drawings, name, answer)], captions(title, lang))


def study_file(
    calculator: Calculator,
    request: Json,
    answer: Json,
    format: str,
    title: TitleBlock,
    lang: Language,
    drawing: str | None = None,
) -> bytes:
    """`answer` is that of a sweep or a reliability study for this request, in `lang`."""
    from rocknorms.report.studies.figures import figures_of
    from rocknorms.report.studies.reliability_note import reliability_note
    from rocknorms.report.studies.subject import Subject
    from rocknorms.report.studies.sweep_note import sweep_note

    check_drawing_option(format, drawing)
    subject = Subject(calculator, answer, lang)
    if format in NOTE_FORMATS:
        write = sweep_note if "points" in answer else reliability_note
        return note_file(write(subject, request["inputs"], title), format)
    figures = figures_of(subject)
    return svg_file(figures[_chosen(figures, drawing, answer)](), captions(title, lang))


def check_drawing_option(format: str, drawing: str | None) -> None:
    if drawing is not None and format in NOTE_FORMATS:
        raise Refused(_ONLY_FOR_DRAWINGS.at("drawing"))


def _chosen(names: Collection[str], name: str | None, answer: Json) -> str:
    if not names:
        raise Refused(_NO_DRAWING.at("format", id=answer["calculator"]))
    if name is not None and name not in names:
        raise Refused(_NO_SUCH_DRAWING.at("drawing", value=quote(name), options=", ".join(names)))
    return name or next(iter(names))


def svg_file(drawing: "Drawing", below: list[str]) -> bytes:
    from rocknorms.report.drawing.labels import sign
    from rocknorms.report.drawing.svg import to_svg

    sign(drawing, below)
    return to_svg(drawing).encode()
