"""A design file on disk, with the tables that it names."""

from pathlib import Path

from rocknorms.formats.documents import read_document


def load_design_file(data: bytes, name: str, folder: Path) -> object:
    """The design as `check_design` and the service take it."""
    return read_document(data, name)
