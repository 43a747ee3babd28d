"""A file that may be JSON or YAML."""

import json
from pathlib import PurePath
from typing import Any

from rocknorms.formats.json_text import read_json

_SNIFFED_BYTES = 4096


def read_document(data: bytes, name: str) -> Any:
    """The name's ending tells the format; with no known one, a leading brace means JSON."""
    ending = PurePath(name).suffix.lower()
    start = data[:_SNIFFED_BYTES].decode(json.detect_encoding(data), "ignore").lstrip()
    if ending == ".json" or (ending not in (".yaml", ".yml") and start.startswith("{")):
        return read_json(data)
    from rocknorms.formats.yaml_text import read_yaml

    return read_yaml(data)
