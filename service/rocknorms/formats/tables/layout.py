"""What a table's rows stand for: whole cases, or the items of one list in a single case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from rocknorms.calc import Calculator, Group, Output
from rocknorms.calc.field import ListField
from rocknorms.formats.tables.grid import Row
from rocknorms.formats.tables.headings import Headings, Slot, slots_of
from rocknorms.formats.tables.limits import MAX_COLUMNS

COMMON = "common"
STATUS_COLUMNS = ("verdict", "governing_check", "utilisation", "warnings", "errors")


@dataclass(frozen=True, eq=False)
class Layout:
    """With a list, `row_slots` are an item's fields, and `case_slots` hold one value throughout."""

    list: ListField | None
    row_slots: tuple[Slot, ...]
    case_slots: tuple[Slot, ...]
    headings: Headings

    def recognise(self, row: Row) -> int:
        """How many fields a row of headings names."""
        return len(self.named(row))

    def named(self, row: Row) -> set[str]:
        slots = map(self.headings.named, row[:MAX_COLUMNS])
        return {slot.path for slot in slots if slot is not None}


@cache
def layouts_of(calculator: Calculator) -> dict[str | None, Layout]:
    """The layout of cases, under None, and that of each list, under its name."""
    own = tuple(slots_of(calculator.fields))
    layouts: dict[str | None, Layout] = {None: Layout(None, own, (), Headings(own))}
    for field in calculator.fields:
        if isinstance(field, ListField):
            item = field.item
            inner = tuple(slots_of(item.fields if isinstance(item, Group) else [item]))
            taken = {slot.path for slot in inner}
            outer = tuple(
                slot._replace(path=f"{COMMON}.{slot.path}") if slot.path in taken else slot
                for slot in own
                if slot.field is not field
            )
            layouts[field.name] = Layout(field, inner, outer, Headings(inner, outer))
    return layouts


def flat_outputs(outputs: Sequence[Output], prefix: str = "") -> Iterator[tuple[str, Output]]:
    """The results by dotted path, with objects opened up."""
    for output in outputs:
        if output.kind == "object":
            yield from flat_outputs(output.items, f"{prefix}{output.name}.")
        else:
            yield prefix + output.name, output


def cell_outputs(outputs: Sequence[Output]) -> list[str]:
    """The results that fit in a cell."""
    return [path for path, output in flat_outputs(outputs) if output.kind not in ("list", "json")]
