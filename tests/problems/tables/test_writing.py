import io

import openpyxl
import pytest

from problems.tables import read_table, write_csv, write_xlsx

TEXTS = ["=1+1", "+SUM(A1)", "-2+3", "@x", "'=x", "'t Hart", "0012345", 'a,"b";c', "two\nlines", "<r>&</r>", "李"]


def test_csv_guards_formulas_and_leaves_numbers_alone():
    content = write_csv([["=1+1", " @x", "-2+3", -2.5, "-2.50", 7, None, "Ann"]], encoding="utf-8")
    assert content == b"'=1+1,' @x,'-2+3,-2.5,-2.50,7,,Ann\r\n"


def test_csv_as_blackboard_wants_it():
    content = write_csv([["é", 1]], separator="\t", encoding="utf-16", quote_all=True)
    assert content == b"\xff\xfe" + '"é"\t"1"\r\n'.encode("utf-16-le")


@pytest.mark.parametrize("write", [write_csv, lambda rows: write_xlsx({"Sheet": rows})])
def test_what_is_written_reads_back(write):
    rows = [["text", "number"], *([text, -1.5] for text in TEXTS)]
    read = read_table(write(rows), "file").sheets[0].rows
    assert [row.cells for row in read][1:] == [(text, "-1.5") for text in TEXTS]


def test_xlsx_keeps_types_and_every_digit_of_a_seed():
    book = openpyxl.load_workbook(io.BytesIO(write_xlsx({"A": [["h"], ["=1+1", "007", -2.5, 2**62 + 1, ""]]})))
    cells = book["A"][2]
    assert [(cell.data_type, cell.value) for cell in cells[:4]] == [
        ("s", "=1+1"),
        ("s", "007"),
        ("n", -2.5),
        ("s", "4611686018427387905"),
    ]
    assert cells[4].number_format == "@"


def test_any_title_makes_a_sheet_name():
    book = openpyxl.load_workbook(io.BytesIO(write_xlsx({"a/b": [], "A:B": [], "x" * 40: [], "'": []})))
    assert book.sheetnames == ["a b", "A B 2", "x" * 31, "Sheet"]
