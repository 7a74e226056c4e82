import csv
from collections import Counter

import pytest

from awzan.errors import AwzanError
from awzan.pipeline import tagging
from awzan.pipeline.annotation import AnnotatedQuran
from awzan.tagging.store import read_corpus

TARA = "r'y+Verb+Stem1+Imp+Act+3P+Sg+Fem+NonEnergicus+Jussive"


@pytest.fixture(scope="module")
def words(edition):
    return {(word.sura, word.aya, word.word): word for word in edition.words()}


@pytest.fixture
def scratch(copy_of_project, monkeypatch):
    folder = copy_of_project("corpus", "lexicon", "rules", "build/quran", "build/models")
    monkeypatch.chdir(folder)
    return folder


def correct(folder, *rows):
    lines = ["sura\taya\tword\tanalysis\tcase\tfunctions", *rows]
    (folder / "corpus/corrections.tsv").write_text("\n".join(lines) + "\n")


@pytest.mark.parametrize(
    ("location", "expected"),
    [
        ((1, 2, 4), {"lemma": "&aalam", "case": "Gen", "number": "Pl", "hmm_tags": "PaDe+No+PaPl"}),
        ((1, 5, 2), {"person": 1, "gender": None, "mood": "Indic", "voice": "Act"}),
        ((1, 5, 4), {"root": "&wn", "lemma": "sta&aana", "stem": 10}),
        ((1, 6, 3), {"function": "Adjective", "case": "Acc"}),
        ((2, 4, 3), {"functions": "Preposition+Relative", "pos": "Pron"}),
        ((2, 16, 7), {"lemma": "rabiHa"}),
        ((2, 51, 3), {"lemma": "muusaa", "case": "Acc"}),
        ((17, 49, 4), {"lemma": "&aZm"}),
        ((25, 45, 2), {"person": 2, "source": "correction"}),
    ],
)
def test_readings(words, location, expected):
    assert {name: words[location].fields()[name] for name in expected} == expected


def test_the_edition_keeps_the_corpus_and_the_source(project, words, sources):
    text = [
        line.split(".", 1)[1].split()
        for n in range(1, 115)
        for line in (project / f"corpus/quran/{n:03}.txt").read_text().splitlines()
    ]
    assert [word.transcription for word in words.values()] == [
        word for verse in text for word in verse
    ]
    assert " ".join(words[2, 2, n].arabic for n in range(1, 8)) in sources["uthmani"].read_text()
    assert all(0 <= word.confidence <= 1 for word in words.values())
    assert set(Counter(word.source for word in words.values())) == {
        "unique",
        "model",
        "reference",
        "correction",
    }


def test_without_the_vote_a_correction_still_wins_and_trains(scratch, sources):
    correct(
        scratch,
        f"2\t243\t2\t{TARA}",
        "1\t7\t7\t&alaa+Prep+Pron+Dependent+3P+Pl+Masc\t\tPreposition+Personal",
    )
    tagging.edition(str(sources["qac"]), "hmm", "False", "out.jsonl", "review.csv")
    own = {(w.sura, w.aya, w.word): w for w in read_corpus([scratch / "out.jsonl"]).words()}
    assert {word.source for word in own.values()} == {"unique", "model", "correction"}
    assert (own[2, 243, 2].reading.analysis.analysis, own[2, 243, 2].source) == (TARA, "correction")
    quran = AnnotatedQuran(str(sources["qac"]))
    taught = quran.training_text(quran.from_script("vocalized")).readings()[7 + 242][1]
    assert taught.analysis.analysis == TARA


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("1\t1\t1\tktb+Verb", r"ktb\+Verb is not an analysis of bismi"),
        ("1\t1\t5\tktb+Verb", "the text has no word 1:1:5"),
        ("1\t1\t1\tb+Prep+sm+Noun+Masc+Sg+Gen\tNom", "the analysis allows no such case"),
    ],
)
def test_a_stale_correction_is_named_with_its_line(scratch, sources, row, message):
    correct(scratch, row)
    with pytest.raises(AwzanError, match=f"corrections.tsv:2: {message}"):
        tagging.edition(str(sources["qac"]), "crf", "True", "out.jsonl", "review.csv")
    assert not (scratch / "out.jsonl").exists()


def test_the_review_list_is_ranked(project):
    with (project / "exports/reports/review.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    confidences = [float(row["confidence"]) for row in rows]
    assert len(rows) > 100 and confidences == sorted(confidences, reverse=True)
    assert all(
        row["model_functions"] != row["qac_functions"]
        for row in rows
        if row["differs_in"] == "functions"
    )
