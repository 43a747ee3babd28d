"""What a calculation is: fields, formulas, tables and the sheet they fill. Knows no norm."""

from rocknorms.calc.calculator import Calculator, calculator
from rocknorms.calc.case import Case, Items, Options
from rocknorms.calc.citation import Check, Erratum, Notice, Quantity
from rocknorms.calc.column import Column, Indices, Mask, Terms
from rocknorms.calc.fault import Fault, Refusal, Refused
from rocknorms.calc.field import (
    Choice,
    Field,
    Flag,
    Group,
    Integer,
    Label,
    Number,
    Numbers,
    Records,
)
from rocknorms.calc.formula import Formula, formula
from rocknorms.calc.norm import Coverage, Norm
from rocknorms.calc.output import Output
from rocknorms.calc.sheet import Part, Sheet
from rocknorms.calc.table import Bands, Catalogue, Classes, Curve, Table
from rocknorms.calc.text import Language, Text

__all__ = [
    "Bands",
    "Calculator",
    "Case",
    "Catalogue",
    "Check",
    "Choice",
    "Classes",
    "Column",
    "Coverage",
    "Curve",
    "Erratum",
    "Fault",
    "Field",
    "Flag",
    "Formula",
    "Group",
    "Indices",
    "Integer",
    "Items",
    "Label",
    "Language",
    "Mask",
    "Norm",
    "Notice",
    "Number",
    "Numbers",
    "Options",
    "Output",
    "Part",
    "Quantity",
    "Records",
    "Refusal",
    "Refused",
    "Sheet",
    "Table",
    "Terms",
    "Text",
    "calculator",
    "formula",
]
