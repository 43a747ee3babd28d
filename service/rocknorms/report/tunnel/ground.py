"""The excavation and the loosened zone of an answer of VSN 49-86."""

from dataclasses import dataclass

import numpy as np

from rocknorms.calc import Sheet
from rocknorms.calc.answer import Json
from rocknorms.calc.field import to_case
from rocknorms.norms.vsn_49_86 import fields
from rocknorms.norms.vsn_49_86.ground.outline import Outline, find_outline
from rocknorms.norms.vsn_49_86.section.geometry import outline_points, zone_points
from rocknorms.report.drawing.plane import distinct, points_of

_SHAPING = (fields.SPAN, fields.HEIGHT, fields.WALL_HEIGHT, fields.SECTION_FORM.but(optional=True))
_PIECES = 36


@dataclass(frozen=True)
class Ground:
    outline: Outline
    edge: list[complex]
    zone: list[complex]
    result: Json

    @classmethod
    def of(cls, answer: Json) -> "Ground":
        outline, found = (
            find_outline(Sheet(1), to_case(_SHAPING, [answer["inputs"]])),
            answer["result"],
        )
        zone = zone_points(outline, found["zone_height_m"], found["zone_span_m"] or np.nan)
        edge = distinct(points_of(outline_points(outline)))
        return cls(outline, edge, distinct(points_of(zone)), found)

    @property
    def is_circle(self) -> bool:
        return bool(self.outline.circle[0])

    @property
    def span(self) -> float:
        return float(self.outline.span[0])

    @property
    def height(self) -> float:
        return float(self.outline.height[0])

    @property
    def roof(self) -> list[complex]:
        half = self.outline.roof_length[0] / 2
        return self._between(-half, half)

    @property
    def walls(self) -> list[list[complex]]:
        """The left one upward, the right one downward."""
        top, foot = self.outline.roof_length[0] / 2, self.outline.supported_length[0] / 2
        walls = [self._between(-foot, -top), self._between(top, foot)]
        return [wall if self.is_circle else [wall[0], wall[-1]] for wall in walls if wall[1:]]

    def _between(self, start: float, end: float) -> list[complex]:
        x, y, _ = self.outline.at(np.linspace(start, end, _PIECES + 1))
        return distinct((x + 1j * y).tolist())
