import csv
import io
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from awzan.errors import AwzanError
from awzan.project import template
from awzan.text.tables import read_table

COLUMNS = ("form", "meaning")
CLEAN = "form\tmeaning\n'ilaá\tto, towards\n-uñ°\tan ending\n"
ROWS = [["'ilaá", "to, towards"], ["-uñ°", "an ending"]]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "t.tsv"

    def read(content, columns=COLUMNS):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_table(path, columns)

    return read


def saved(rows, **dialect):
    stream = io.StringIO()
    csv.writer(stream, **dialect).writerows(rows)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\t\t\r\n") + "\t\t\t\r\n",
        CLEAN.replace("'", "\u2019").replace(" ", "\u00a0"),
        CLEAN.replace("\t", "\u200e \t"),
        unicodedata.normalize("NFD", CLEAN),
        'My table\n\n"# a note, quoted"\t\n' + CLEAN.replace("form", "Form "),
        CLEAN.replace("an ending", '"an\nending"'),
        saved([COLUMNS, *ROWS]).encode("utf-8-sig"),
        "sep=;\n" + saved([COLUMNS, *ROWS], delimiter=";", quoting=csv.QUOTE_ALL),
        saved(row[::-1] for row in [COLUMNS, *ROWS]),
    ],
)
def test_a_table_as_people_save_it(read, content):
    assert [[row[column] for column in COLUMNS] for row in read(content)] == ROWS


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "1: no header row"),
        ("# note\nform\tgloss\n", "2: the header lacks the column meaning"),
        ("form\tmeaning\tform\n", "1: the header has the column form twice"),
        (CLEAN + "a\tb\tc\n", "4: 3 cells"),
        (CLEAN + "#NAME?\tan ending\n", "4: a spreadsheet took a cell for a formula"),
        (CLEAN + 'a\t"open\nb\tc\n', "4: a quoted cell is not closed"),
        (CLEAN + 'a\t"open\nb\t"c" d\n', "4: a quoted cell is not closed"),
        ((CLEAN + "huṃ\tthey\n").encode("cp1252", "replace"), "4: .*into `\\?`.*CSV UTF-8"),
        ("form\tmeaning\nيوم\tday\n".encode("iso-8859-6"), "2: the encoding is ambiguous"),
    ],
)
def test_a_fault_is_named_with_its_line(read, content, message):
    with pytest.raises(AwzanError, match=rf"t\.tsv:{message}"):
        read(content)


def test_whole_numbers(read):
    rows = read("n\tnote\n12\n12.0\n١٢\n1.000\n1.5\n", ("n",))
    assert [row.integer("n") for row in rows[:3]] == [12, 12, 12]
    for row in rows[3:]:
        with pytest.raises(AwzanError, match=f":{row.line}: n is .* expected a whole number"):
            row.integer("n")


@pytest.mark.parametrize(("delimiter", "encoding"), [("\t", "utf-16"), (";", "utf-8-sig")])
def test_every_lexicon_table_survives_a_spreadsheet(read, delimiter, encoding):
    tables = sorted((template() / "lexicon").rglob("*.tsv"))
    assert tables
    for table in tables:
        lines = [line.split("\t") for line in table.read_text("utf-8").splitlines()]
        header = next(cells for cells in lines if not cells[0].startswith("#"))
        padded = [cells + [""] * (len(header) - len(cells)) for cells in lines]
        again = read(saved(padded, delimiter=delimiter).encode(encoding), header)
        assert [[row[name] for name in header] for row in again] == [
            [row[name] for name in header] for row in read_table(table, header)
        ]


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.sampled_from([b"", b"form\tmeaning\n", b"form;meaning\r"]),
    st.binary() | st.text("a1á ب\t;,\"'#?\n\r\ufeff\u200f").map(str.encode),
)
def test_any_file_gives_rows_or_our_error(read, header, body):
    try:
        rows = read(header + body)
    except AwzanError as error:
        assert "t.tsv" in str(error)
    else:
        assert all(cell == cell.strip() for row in rows for cell in row.cells.values())


@settings(derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(st.text("ab", min_size=1), st.text("ab\"',;")), max_size=5),
    st.sampled_from("\t;,"),
)
def test_what_a_csv_writer_wrote_is_read_back(read, rows, delimiter):
    table = read(saved([COLUMNS, *rows], delimiter=delimiter))
    assert [(row["form"], row["meaning"]) for row in table] == rows
