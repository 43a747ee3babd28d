"""Cases that come as CSV, XLSX or GeoJSON, and answers that go back in the same table."""

from rocknorms.formats.tables.options import TableOptions
from rocknorms.formats.tables.reading import read_list, read_table

__all__ = ["TableOptions", "read_list", "read_table"]
