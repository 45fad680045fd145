import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problems.tables import TableError, read_table, write_csv, write_xlsx
from problems.tables.table import Moment, Numeral, column_letter, damage

ROWS = [("Name", "ID", "Mark"), ("Álvarez, José", "0012", "8,5"), ("Lee; Ann", "77", "")]


def rows(content, **options):
    return [tuple(row) for row in read_table(content, "class.csv", **options).sheets[0].rows]


def cells(content, **options):
    return [cells for _, cells in rows(content, **options)]


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def ods(table):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table")
    )
    body = f'<office:body><office:spreadsheet><table:table table:name="A">{table}</table:table></office:spreadsheet>'
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {spaces}>{body}</office:body></office:document-content>",
        }
    )


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "mac-roman", "cp850"])
def test_any_separator_and_encoding(separator, encoding):
    assert cells(write_csv(ROWS, separator=separator, encoding=encoding)) == ROWS


def test_commas_in_titles_names_and_numbers_do_not_outvote_the_separator():
    text = "Statics, Fall, 2026\nRoom 4, Tuesday\nName;Mark\nLee, Ann;8,5\nRoy, Bo;7,25\n"
    assert cells(text)[-1] == ("Roy, Bo", "7,25")


def test_rows_are_numbered_as_in_a_spreadsheet():
    text = 'sep=;\r\na,b;c\r\n\r\n;\r\n"two\r\nlines";="007"\r\n\u200b x\xa0;y\r\n'
    assert rows(text) == [(1, ("a,b", "c")), (4, ("two\nlines", "007")), (5, ("x", "y"))]


def test_columns_lined_up_with_spaces():
    assert cells("Name       ID\nAnn Lee    12\nBo Roy     7") == [("Name", "ID"), ("Ann Lee", "12"), ("Bo Roy", "7")]


def test_an_open_quote_does_not_swallow_the_rows_below():
    with pytest.raises(TableError, match="row 2: a quotation mark"):
        rows('name,id\n"Ann,1\nBo,2\n"Cy",3\n')


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Núñez Søren Müller François O’Connor Lelièvre", "windows-1252"),
        ("Łukasz Wiśniewski Michał", "windows-1250"),
        ("Dvořák Černý Němec", "windows-1250"),
        ("Yılmaz Şahin Doğan", "windows-1254"),
        ("García Muñoz José", "mac-roman"),
        ("Иванов Мария", "windows-1251"),
        ("Γιώργος Παπαδόπουλος", "windows-1253"),
        ("佐藤 さくら", "cp932"),
        ("김민준 이서연", "euc-kr"),
        ("王伟 张秀英", "gb2312"),
        ("45° mm² kN·m", "windows-1252"),
    ],
)
def test_a_code_page_is_told_from_its_words_and_named(names, encoding):
    table = read_table("\n".join(["name", *names.split()]).encode(encoding), "class.csv")
    assert [row.cells[0] for row in table.sheets[0].rows][1:] == names.split()
    assert encoding in table.notes[0]


def test_a_code_page_in_doubt_is_refused_until_it_is_named():
    content = "name\nŞinasi".encode("cp1254")
    with pytest.raises(TableError, match=r"Ţinasi.*Şinasi.*--encoding"):
        rows(content)
    assert cells(content, encoding="windows-1254")[1] == ("Şinasi",)
    with pytest.raises(TableError, match="no encoding named 'klingon'"):
        rows(content, encoding="klingon")


def test_two_encodings_in_one_file_are_refused_by_line():
    with pytest.raises(TableError, match="line 3"):
        rows("name\nJosé\n".encode() + "Zoë".encode("cp1252"))


def test_a_workbook_keeps_its_places_and_what_its_cells_show():
    book = openpyxl.Workbook()
    sheet = book.active
    values = [742, 0.125, datetime.date(2026, 5, 12), "#DIV/0!", "=1+1", 4611686018427387905, 2.0]
    for column, value in enumerate(values, start=2):
        sheet.cell(3, column, value)
    sheet["B3"].number_format, sheet["C3"].number_format = "0000000", "0.0%"
    sheet["C4"] = "x"
    sheet.merge_cells("B3:B4")
    book.create_sheet("Hidden").sheet_state = "hidden"
    (only,) = read_table(saved(book), "named.csv").sheets
    first, second = only.rows
    assert first == (3, ("", "0000742", "12.5%", "2026-05-12", "#ERROR!", "#ERROR!", "4.61168601842739E+18", "2"))
    assert second.cells[:3] == ("", "0000742", "x")
    assert [type(first.cells[column]) for column in (3, 7)] == [Moment, Numeral]
    assert [bool(damage(cell)) for cell in first.cells] == [False] * 3 + [True] * 4 + [False]


def test_an_open_document_sheet():
    cell = '<table:table-cell office:value-type="{}" office:value="{}"/>'
    gap = '<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>'
    row = f"<table:table-row>{cell.format('float', 7)}{cell.format('percentage', 0.5)}</table:table-row>"
    assert rows(ods(gap + row)) == [(3, ("7", "50%"))]


def test_a_web_page_that_is_called_a_spreadsheet():
    page = "<html><table><tr><th>Name<th>ID<tr><td>O&#39;Connor,<br>Siobh&aacute;n</td><td><b>007</b></table>"
    assert cells(page.encode()) == [("Name", "ID"), ("O'Connor, Siobhán", "007")]


def test_a_workbook_too_large_to_open_is_refused_unopened():
    book = openpyxl.Workbook()
    book.active["A1"] = book.active["XFD1048576"] = "x"
    cell = '<table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="16000"/>'
    for content in (saved(book), ods(f'<table:table-row table:number-rows-repeated="999999">{cell}</table:table-row>')):
        with pytest.raises(TableError, match="stray cells"):
            rows(content)
    with pytest.raises(TableError, match="unpacks to more than"):
        rows(zipped({"xl/workbook.xml": " " * 600_000}), limit_bytes=100_000)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7", "is a PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "class.csv"),
        (zipped({"word/document.xml": "<a/>"}), "not a spreadsheet"),
        (write_xlsx({"A": ROWS})[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0" + bytes(600), "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
    ],
    ids=["pdf", "picture", "document", "cut short", "old workbook", "locked"],
)
def test_other_files_are_refused_by_their_cause(content, cause):
    with pytest.raises(TableError, match=cause):
        rows(content)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(st.text("ab1'=+-@\",;\n é", min_size=1).filter(lambda text: text == text.strip()), min_size=1))
def test_any_text_survives_csv(texts):
    written = [("number", "kind", "text"), *(("1", "x", text) for text in texts)]
    assert cells(write_csv(written)) == written


def test_column_letters():
    assert [column_letter(column) for column in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]
