import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from awzan.errors import AwzanError
from awzan.project import template
from awzan.text.script import canonical_spelling
from awzan.text.sources import locate_sources
from awzan.text.tanzil import read_tanzil
from awzan.text.tokenizer import MAX_SENTENCE, read_expressions, split_sentences
from awzan.text.transcriber import transcribe

EXPRESSIONS = read_expressions(template() / "lexicon")


def sentences(text):
    found = list(split_sentences(text, "a.txt", EXPRESSIONS))
    if found:
        assert "".join(t.before + t.text + t.after for s in found for t in s) == text
    return found


def tokens(text):
    return [token for sentence in sentences(text) for token in sentence]


def test_kinds():
    assert [(t.text, t.kind) for t in tokens("\u200f قال: Qur'an 2:255 پدر، العالمين٢ ...")] == [
        ("قال", "word"),
        (":", "punctuation"),
        ("Qur'an", "foreign"),
        ("2:255", "number"),
        ("پدر", "foreign"),
        ("،", "punctuation"),
        ("العالمين", "word"),
        ("٢", "number"),
        ("...", "punctuation"),
    ]


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("\ufdf2", "الله"),
        ("\ufedb\ufefc\ufee1", "كلام"),
        (unicodedata.normalize("NFD", "أسئلة"), "أسئلة"),
        ("\u06a9ر\u06ccم", "كريم"),
        ("كتـــاب", "كتاب"),
        ("ك\u200dت\u200cا\u00ad\u200fب", "كتاب"),
        ("ذَ\u200a\u0670\u2060لِكَ", "ذَٰلِكَ"),
        ("ك" + "ـ" * 500 + "ل", "كل"),
    ],
)
def test_any_spelling_is_one_word(written, plain):
    [token] = tokens(f"\u202b{written}\u202c ")
    assert (token.text, token.kind) == (written, "word")
    assert canonical_spelling(token.text) == canonical_spelling(plain)


def test_pause_marks_and_signs_are_no_tokens():
    assert [t.text for t in tokens("۞ لَا رَيْبَ ۛ فِيهِ ۛ ۩ \u064e")] == ["لَا", "رَيْبَ", "فِيهِ"]
    assert sentences(" ۛ \n\u200f") == []


@pytest.mark.parametrize(
    "parts",
    [
        ["قال\r\n\r\n", "ثم\r", "ذهب\u2028", "هو\f", "لا"],
        ["قال نعم. ", "أهو؟! ", "لا، بل هو؛ نعم"],
        ["قال: «نعم.» ", '"هو!" ', "(لا.) ", "ثم"],
        ["قال. (12) ", "ثم. [١٣] ", "هو. 14\n", "لا"],
        ["قال ﴿١﴾ ", "ثم \u06dd٢ ", "هو"],
        ["1. قال 3.5 ثم. ", "2. هو"],
    ],
)
def test_where_sentences_end(parts):
    assert ["".join(t.text + t.after for t in s) for s in sentences("".join(parts))] == parts


def test_a_long_sentence_is_cut():
    assert [len(s) for s in sentences("قال " * 450)] == [200, 200, 50]


def test_a_long_word_is_an_error_with_its_line():
    assert len(tokens("ب" * 100)) == 1
    with pytest.raises(AwzanError, match=r"a\.txt:3: a word of 101 characters .* limit of 100"):
        sentences("قال\r\nثم\r" + "ب" * 101)


def test_sentences_come_lazily():
    assert next(split_sentences("قال\n" + "ب" * 101, "a.txt", {}))[0].text == "قال"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("قال وَرَسُولُ اللَّهِ هو", [None, "رسول الله", "رسول الله", None]),
        ("يَوْمَ ٱلْقِيَٰمَةِ فيوم القيامة", ["يوم القيامة"] * 4),
        ("بسم الله الرحمن الرحيم", ["بسم الله الرحمن الرحيم"] * 4),
        ("بسم الله الرحمن", ["بسم الله", "بسم الله", None]),
        ("رسول، الله", [None] * 3),
        ("محمد\ufdfa \ufdfd", [None, "صلى الله عليه وسلم", "بسم الله الرحمن الرحيم"]),
    ],
)
def test_expressions(text, expected):
    assert [token.expression for token in tokens(text)] == expected


def test_a_wrong_expression_is_named_with_its_line(tmp_path):
    (tmp_path / "expressions.tsv").write_text("expression\tproclitics\tligature\nعز\n", "utf-8")
    with pytest.raises(AwzanError, match=r"expressions\.tsv:2: .*two or more words"):
        read_expressions(tmp_path)


@pytest.mark.parametrize("source", ["uthmani", "simple"])
def test_the_quran_keeps_every_verse_and_word(source):
    path = locate_sources(template() / "corpus", {})[source]
    verses = [verse for sura in read_tanzil(path, {}) for verse in sura.verses]
    found = sentences("\n".join(" ".join(verse) for verse in verses))
    assert [tuple(t.text for t in s if t.kind == "word") for s in found] == verses


CHARACTERS = st.one_of(
    st.sampled_from('الوينهءأآىةـ\u064e\u064b\u0651\u0652\u0653\u0654\u0670 .\n()﴿﴾1a"\u200d'),
    st.characters(min_codepoint=0x600, max_codepoint=0x8FF),
    st.characters(min_codepoint=0xFB50, max_codepoint=0xFEFF),
    st.characters(),
)


@settings(derandomize=True, deadline=None, max_examples=1000)
@given(st.text(CHARACTERS, max_size=40))
def test_any_text_is_rebuilt_and_its_words_can_be_read(text):
    for sentence in sentences(text):
        assert 0 < len(sentence) <= MAX_SENTENCE
        for token in sentence:
            assert token.text
            assert not any(c.isdecimal() or "ا" <= c <= "غ" for c in token.before + token.after)
            if token.kind == "word":
                assert canonical_spelling(token.text)
                transcribe(token.text)
