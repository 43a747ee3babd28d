"""A passport, or its section alone, as a file. What makes them is imported on first use."""

from rocknorms.report.files import CASE_FORMATS, NOTE_FORMATS, note_file, svg_file
from rocknorms.report.passport.request import Passport

PASSPORT_FORMATS = CASE_FORMATS | {"dxf": "image/vnd.dxf"}


def passport_file(passport: Passport, format: str) -> bytes:
    if format in NOTE_FORMATS:
        from rocknorms.report.passport.pages import passport_pages

        return note_file(passport_pages(passport), format)
    from rocknorms.report.passport.pages import drawing_captions
    from rocknorms.report.tunnel.layout import plan_of

    plan = plan_of(passport.answer, passport.option, passport.lang)
    below = drawing_captions(passport)
    if format == "dxf":
        from rocknorms.report.tunnel.dxf import to_dxf

        return to_dxf(plan, below)
    from rocknorms.report.tunnel.paper import to_paper

    return svg_file(to_paper(plan), below)
