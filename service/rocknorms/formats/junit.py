"""A checked design as JUnit XML: a suite for its cases and one for each table."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from rocknorms.calc import Fault, Language
from rocknorms.calc.answer import Json
from rocknorms.formats.check_words import ROW, check_line, reasons, warning_lines

_DEFAULT_NAME = "rocknorms"
# A case that checks nothing is an error, not a skip: CI systems show a skip as green.
_ELEMENTS = {"fail": "failure", "refused": "error", "unchecked": "error"}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def write_junit(answer: Json, lang: Language = "en") -> bytes:
    title = answer["name"] or _DEFAULT_NAME
    suites = {}
    if answer["cases"]:
        suites[0] = title, [(case["name"], case["calculator"], case) for case in answer["cases"]]
    for position, table in enumerate(answer["tables"], 1):
        names = (f"{table['name']}, {ROW.say(lang, row=row['row'])}" for row in table["rows"])
        rows = zip(names, table["rows"], strict=True)
        suites[position] = table["name"], [(n, table["calculator"], row) for n, row in rows]
    return _document(title, suites.values(), lang)


def write_refusal(name: str, faults: Sequence[Fault], lang: Language = "en") -> bytes:
    """For a design file that could not be checked at all."""
    case = {"status": "refused", "errors": [fault.as_json(lang) for fault in faults]}
    return _document(name, [(name, [(name, _DEFAULT_NAME, case)])], lang)


def _document(
    title: str, suites: Iterable[tuple[str, list[tuple[str, str, Json]]]], lang: Language
) -> bytes:
    root = Element("testsuites", name=_xml(title))
    taken: Counter[str] = Counter()
    for name, cases in suites:
        suite = SubElement(root, "testsuite", name=_xml(name))
        suite.extend(_testcase(_unique(_xml(n), taken), id, case, lang) for n, id, case in cases)
    for element in (root, *root):
        for attribute, tag in {
            "tests": "testcase",
            "failures": "failure",
            "errors": "error",
        }.items():
            element.set(attribute, str(sum(1 for _ in element.iter(tag))))
    indent(root)
    return tostring(root, "utf-8", xml_declaration=True) + b"\n"


def _testcase(name: str, calculator: str, case: Json, lang: Language) -> Element:
    element = Element("testcase", name=name, classname=_xml(calculator))
    warnings = warning_lines(case, lang)
    if lines := reasons(case, lang):
        tag, status = _ELEMENTS[case["status"]], case["status"]
        outcome = SubElement(element, tag, message=_xml(lines[0]), type=status)
        outcome.text = _xml("\n".join(lines + warnings))
    if lines := [check_line(check, lang) for check in case.get("checks", ())] + warnings:
        SubElement(element, "system-out").text = _xml("\n".join(lines))
    return element


def _unique(name: str, taken: Counter[str]) -> str:
    """GitLab shows only the first of two tests with one name, which could hide a failure."""
    taken[name] += 1
    while taken[name] > 1:
        name = f"{name} ({taken[name]})"
        taken[name] += 1
    return name


def _xml(text: str) -> str:
    """XML has no way to write most control characters, so they are spelt out."""
    return _NOT_XML.sub(lambda match: ascii(match[0])[1:-1], text)
