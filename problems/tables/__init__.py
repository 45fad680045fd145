"""Tables in and out: CSV, spreadsheets and pasted text."""

from problems.tables.reading import read_table
from problems.tables.table import Row, Sheet, Table, TableError
from problems.tables.writing import Cell, write_csv, write_xlsx

__all__ = ["Cell", "Row", "Sheet", "Table", "TableError", "read_table", "write_csv", "write_xlsx"]
