import contextlib
import unicodedata
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from awzan.errors import AwzanError
from awzan.text.alphabet import LETTERS, split_letters
from awzan.text.corpus import read_validated, verses_of
from awzan.text.script import canonical_spelling
from awzan.text.tables import read_table
from awzan.text.transcriber import Vocalization, transcribe


@pytest.fixture(scope="module")
def words(project):
    return [
        w for verse in verses_of(read_validated(project / "build/quran/text.json")) for w in verse
    ]


@pytest.mark.parametrize(
    ("arabic", "expected"),
    [
        ("ثُ\u0645\u064e\u0651", "(th)umma"),
        ("ثُ\u0645\u0651\u064e", "(th)umma"),
        ("ٱلسَّمَٰوَٰتِ", "lsamaawaati"),
        ("خَٰلِدُونَ", "xaaliduuna"),
        ("ٱلصَّلَوٰةَ", "lSalaata"),
        ("إِبْرَٰهِ\u06e6مُ", "'ibraahiimu"),
        ("إِبْرَٰهِ\u0640\u06e7مُ", "'ibraahiimu"),
        ("غَفُورٌۭ", "gafuurun"),
        ("رَّحِيمٌ", "raHiimun"),
        ("هُدًى", "hudan"),
        ("لِّلْمُتَّقِينَ", "lilmuttaqiina"),
        ("لِلَّهِ", "lillaahi"),
        ("وَتَلَّهُ", "watallahu"),
        ("وَالَّذِينَ", "walla(dh)iina"),
        ("وَالِدَةٌ", "waalidatun"),
        ("كَافَّةً", "kaaffatan"),
        ("أُولَٰئِكَ", "'ulaa'ika"),
        ("الْأُولَى", "l'uulaa"),
        ("مِائَةَ", "mi'ata"),
        ("عَبَدتُّمْ", "&abadtum"),
        ("كِتَاباً", "kitaaban"),
        ("إِلاَّ", "'illaa"),
        ("لاِبْنِهِ", "libnihi"),
        ("مَآبٍ", "ma'aabin"),
        ("جَآءَ", "jaa'a"),
        ("\u06a9ِتَابٌ", "kitaabun"),
        ("كِتَـــابٌ", "kitaabun"),
        ("كِ\u200dتَا\u200fبٌ", "kitaabun"),
        ("\ufedbِ\ufe98َ\ufe8e\ufe8fٌ", "kitaabun"),
        ("ٱلۡحَمۡدُ", "lHamdu"),
    ],
)
def test_transcription(arabic, expected):
    read = transcribe(arabic)
    assert (read.text, read.vocalization) in {
        (expected, Vocalization.FULL),
        (expected, Vocalization.OPEN_END),
    }


@pytest.mark.parametrize(
    ("arabic", "expected"),
    [
        ("كتب", Vocalization.PARTIAL),
        ("كَتبَ", Vocalization.PARTIAL),
        ("مِن", Vocalization.OPEN_END),
        ("أَنزَلَ", Vocalization.FULL),
    ],
)
def test_how_fully_a_word_is_vocalized(arabic, expected):
    assert transcribe(arabic).vocalization is expected


def test_tanzils_two_spellings_agree_but_for_the_explained_list(words):
    pairs = {
        (w.letters, "".join(transcribe(piece).text for piece in w.simple.split())) for w in words
    }
    rows = read_table(
        Path(__file__).with_name("spelling_differences.tsv"), ("uthmani", "simple", "reason")
    )
    assert {pair for pair in pairs if pair[0] != pair[1]} == {
        (r["uthmani"], r["simple"]) for r in rows
    }


@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_normalization_changes_no_transcription(words, form):
    distinct = {word.arabic: word.letters for word in words}
    assert {a: transcribe(unicodedata.normalize(form, a)).text for a in distinct} == distinct


def test_a_stray_letter_is_named():
    with pytest.raises(AwzanError, match=r"U\+067E"):
        transcribe("پَدَر")


_ARABIC = st.characters(min_codepoint=0x0621, max_codepoint=0x06ED)


@given(st.text(_ARABIC | st.sampled_from("اوىيلَُِّْٰ"), max_size=12) | st.text(max_size=6))
def test_any_text_gives_letters_or_our_error(text):
    canonical_spelling(text)
    with contextlib.suppress(AwzanError):
        assert set(split_letters(transcribe(text).text)) <= set(LETTERS)
