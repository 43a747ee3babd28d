"""Reads a note back from its file, in either format, as a reviewer would."""

import math
import re
from html.parser import HTMLParser
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

from tests.support.calling import client

FORMATS = ("html", "docx")
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
SVG = "{http://www.w3.org/2000/svg}"


def report(path, body, **query):
    response = client().post(f"/v1/report/{path}", json=body, query_string=query)
    assert response.status_code == 200, response.json
    return response.data


def note(path, body, format="html", **query):
    return read_note(report(path, body, format=format, **query))


def read_note(data):
    return WordNote(data) if data.startswith(b"PK") else HtmlNote(data)


def svg_texts(data):
    return [text.text for text in ElementTree.fromstring(data).iter(f"{SVG}text")]


def _tidy(text):
    return " ".join(text.split())


class HtmlNote(HTMLParser):
    """Has `text`, the `rows` of all tables, the `tags` used, `drawings` and `equations`."""

    def __init__(self, data):
        super().__init__()
        self.tags, self.rows, self._pieces, self._in_cell = set(), [], [], False
        page = data.decode()
        self.feed(page[page.index("<body>") :])
        self.text = _tidy("".join(self._pieces))
        self.rows = [list(map(_tidy, row)) for row in self.rows]
        self.drawings = re.findall("<svg.*?</svg>", page, re.DOTALL)
        steps = re.findall('<div class="step">.*', page)
        self.equations = [
            [_linear(ElementTree.fromstring(x)) for x in re.findall("<math.*?</math>", step)]
            for step in steps
        ]

    def handle_starttag(self, tag, attributes):
        self.tags |= {tag, *(f"@{name}" for name, _ in attributes)}
        self._pieces.append("" if tag in ("b", "i", "sub", "span") else " ")
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data):
        self._pieces.append(data)
        if self._in_cell:
            self.rows[-1][-1] += data


class WordNote:
    """The same, and the package's `parts`. Every XML part must be well formed."""

    def __init__(self, data):
        with ZipFile(BytesIO(data)) as package:
            self.parts = {name: package.read(name) for name in package.namelist()}
        ours = ("word/document.xml", "word/footer1.xml", "docProps/core.xml")
        body, *_ = (ElementTree.fromstring(self.parts[name]) for name in ours)
        self.tags = {element.tag.partition("}")[2] for element in body.iter()}
        self.text = _tidy(" ".join(map(_words, body.iter(f"{WORD}p"))))
        self.rows = [
            [_tidy(_words(cell)) for cell in row.iter(f"{WORD}tc")]
            for row in body.iter(f"{WORD}tr")
        ]
        self.drawings = [x.decode() for name, x in self.parts.items() if name.endswith(".svg")]
        self.equations = []
        for paragraph in body.iter(f"{WORD}p"):
            if paragraph.find(f"{WORD}pPr/{WORD}pStyle[@{WORD}val='Step']") is not None:
                self.equations.append([])
            for line in paragraph.iter(f"{MATH}oMath"):
                self.equations[-1].append(_linear(line))


def _words(element):
    return "".join(x.text or " " for x in element.iter() if x.tag in (f"{WORD}t", f"{WORD}tab"))


def _linear(element):
    """MathML or Office Math as one line of text, with brackets for what the layout groups."""
    tag = element.tag.rpartition("}")[2]
    parts = [_linear(child) for child in element if not child.tag.endswith(("Pr", "deg"))]
    match tag:
        case "mfrac" | "f":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt" | "rad":
            return f"sqrt({parts[0]})"
        case "msub" | "sSub":
            return f"{parts[0]}_{parts[1]}"
        case "msup" | "sSup":
            return f"{parts[0]}^({parts[1]})"
        case "msubsup" | "sSubSup":
            return f"{parts[0]}_{parts[1]}^({parts[2]})"
        case "d":
            opening, closing = (sign.get(f"{MATH}val") for sign in element[0])
            return opening + parts[0] + closing
    return (element.text or "").replace("\u200b", "") + "".join(parts)


def sides(lines):
    """An equation's lines, joined and split at the equals signs."""
    whole = lines[0]
    for line in lines[1:]:
        whole += line[1:] if whole[-1] == line[0] and line[0] in "=+−⋅/" else line
    return whole.split("=")


_FUNCTIONS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "floor": lambda x: math.floor(round(x, 9)),
    "min": lambda *xs: min(xs),
    "max": lambda *xs: max(xs),
    **{"ln": math.log, "lg": math.log10, "exp": math.exp, "sqrt": math.sqrt, "abs": abs},
    "π": math.pi,
}
_FUNCTIONS |= {"tg": _FUNCTIONS["tan"], "ctg": _FUNCTIONS["cot"], "arctg": _FUNCTIONS["arctan"]}
_PYTHON = {",": ".", ";": ",", "−": "-", "⋅": "*", "^": "**", "°": ""}
_PYTHON |= {"⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}


def value_of(side):
    """What a side in numbers comes to. A unit after it is ignored."""
    expression = side.partition("\u00a0")[0].translate(str.maketrans(_PYTHON))
    expression = re.sub(r"(?<=[\d)π])\|", ")", expression).replace("|", "abs(")
    return eval(expression, {"__builtins__": {}}, _FUNCTIONS)
