from openapi_spec_validator import OpenAPIV31SpecValidator

from rocknorms.api.specification import specification
from scripts.generate import ROOT, generated_files


def test_no_generated_file_is_stale():
    stale = [
        name
        for name, content in generated_files().items()
        if (ROOT / name).read_text(encoding="utf-8") != content
    ]
    assert not stale, "run `make docs`"


def test_the_specification_is_valid_openapi_3_1():
    assert list(OpenAPIV31SpecValidator(specification()).iter_errors()) == []
