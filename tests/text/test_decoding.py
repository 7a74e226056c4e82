import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from awzan.errors import AwzanError
from awzan.text.decoding import MAX_BYTES, decode, read_text

TEXT = "الْحَمْدُ لِلَّهِ رَبِّ الْعَالَمِينَ (2)\r\nقال: هو في البيت، Latin\rوالسلام\n"
PLAIN = "الحمد لله رب العالمين الرحمن الرحيم مالك يوم الدين"
UNICODE = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("text", [TEXT, "كتب", "root\tform\r\n'mn\t'antuṃ\r\n"])
def test_unicode_is_read_with_its_line_endings(text, encoding, mark):
    assert decode((mark + text).encode(encoding), "a.txt") == text


@pytest.mark.parametrize("text", [TEXT, PLAIN, "في", PLAIN + " café", "x\n" * 50_000 + PLAIN])
def test_windows_arabic_is_recognized(text):
    assert decode(text.encode("cp1256"), "a.txt") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "iso-8859-6"),
        ("السلام", "iso-8859-6"),  # also a string of Arabic letters in Windows-1256
        (PLAIN, "cp720"),
        (PLAIN, "mac-arabic"),
        ("mañana está aquí", "cp1252"),
        ("Во имя Бога милостивого", "cp1251"),
    ],
)
def test_other_code_pages_need_the_option(text, encoding):
    data = text.encode(encoding)
    with pytest.raises(AwzanError, match=r"a\.txt: the encoding is ambiguous.*--encoding"):
        decode(data, "a.txt")
    assert decode(data, "a.txt", encoding) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_what_a_file_shows_outweighs_the_option(encoding):
    assert decode(TEXT.encode(encoding), "a.txt", "iso-8859-6") == TEXT


@pytest.mark.parametrize("name", ["arabic-9", "base64", "", "a\0"])
def test_unknown_encoding(name):
    with pytest.raises(AwzanError, match="unknown encoding"):
        decode(b"a", "a.txt", name)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (bytes(range(256)) * 8, "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (bytes(64), "binary"),
        (TEXT.encode() + b"\0", "binary"),
        (b"%PDF-1.7\n", "PDF"),
        (b"PK\x03\x04abc", "Word, Excel or zip"),
        (TEXT.encode() + "ب".encode()[:1], r"a\.txt:4: not valid UTF-8"),
        (codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le")[:-1], r"a\.txt:3: not valid UTF-16"),
    ],
)
def test_what_is_not_text_is_named(data, message):
    with pytest.raises(AwzanError, match=message):
        decode(data, "a.txt")


def test_a_stray_control_character_is_still_text():
    assert decode(f"{PLAIN}\x02\f\x1a".encode(), "a.txt") == f"{PLAIN}\x02\f\x1a"


def test_missing_file_folder_and_size_limit(tmp_path):
    with pytest.raises(AwzanError, match="no such file"):
        read_text(tmp_path / "none.txt")
    with pytest.raises(AwzanError, match="is a folder"):
        read_text(tmp_path)
    with (tmp_path / "big.txt").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    with pytest.raises(AwzanError, match="limit of 100 MB"):
        read_text(tmp_path / "big.txt")


@settings(derandomize=True, deadline=None, max_examples=500)
@given(
    st.sampled_from([b"", codecs.BOM_UTF8, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_LE]),
    st.binary(),
    st.sampled_from([None, None, "utf-16", "ascii", "cp720", "idna", "rot13"]),
)
def test_any_bytes_give_text_or_our_error(mark, data, encoding):
    try:
        assert "\0" not in decode(mark + data, "a.txt", encoding)
    except AwzanError as error:
        assert str(error).startswith("a.txt:")
