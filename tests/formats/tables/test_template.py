import pytest

from rocknorms.calc import Records
from rocknorms.formats.tables import read_table
from rocknorms.formats.tables.template import template
from rocknorms.norms import CALCULATORS
from tests.support.tables import SECTION, SHAFT, codes, opened, records, send


@pytest.mark.parametrize("calculator", CALCULATORS.values(), ids=CALCULATORS)
@pytest.mark.parametrize(("format", "lang"), [("csv", "ru"), ("xlsx", "en")])
def test_every_template_reads_back_as_the_example(calculator, format, lang):
    cases = read_table(calculator, template(calculator, format, lang))
    (row,), example = cases.rows, dict(calculator.example)
    lists = [field for field in calculator.fields if isinstance(field, Records)]
    if format == "csv" and cases.numbers is None:
        example |= {field.name: None for field in lists if not field.required}
    assert not cases.unreadable
    assert calculator.schema.load({**cases.common, **row}) == calculator.schema.load(example)


QUICK = {id: c for id, c in CALCULATORS.items() if not c.row_by_row}


@pytest.mark.parametrize("calculator", QUICK.values(), ids=QUICK)
def test_every_answer_can_be_sent_again(calculator):
    first = send(template(calculator, "csv"), calculator=calculator.id)
    assert first.headers["X-Rows-Refused"] == "0"
    if "case_verdict" not in first.text:
        assert send(first.data, calculator=calculator.id).data == first.data


def test_the_route_gives_every_field_and_describes_it(client):
    names = [field.name for field in CALCULATORS[SECTION].fields]
    assert list(records(client.get(f"/v1/template/{SECTION}"))[0]) == names
    book = opened(client.get(f"/v1/template/{SECTION}?format=xlsx&lang=ru"))
    guide = {row[1]: row for row in book["rocknorms fields"].values}
    assert guide["diameter_m"][2:6] == ("Диаметр в свету", "м", "да", "от 1 до 20 м")
    menus = [rule.formula1 for rule in book["cases"].data_validations.dataValidation]
    assert '"monolithic,tubbing"' in menus


def test_a_template_for_one_list(client):
    assert "opening" in records(client.get(f"/v1/template/{SHAFT}?list=junctions"))[0]
    assert codes(client.get(f"/v1/template/{SHAFT}?list=x")) == {"list": "invalid_choice"}
