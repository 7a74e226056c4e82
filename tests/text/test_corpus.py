import pytest

from awzan.errors import AwzanError
from awzan.text.corpus import read_corpus, read_validated
from awzan.text.sources import verify_sources

FATIHA = """\
1.bi-sm-i llaah-i l-raHmaan-i l-raHiim-i
2.l-Hamd-u li-llaah-i rabb-i l-&aalam-iina
3.l-raHmaan-i l-raHiim-i
4.maalik-i yawm-i l-diin-i
5.'iyyaa-ka na&bud-u wa-'iyyaa-ka nasta&iin-u
6.hdi-naa l-SiraaT-a l-mustaqiim-a
7.SiraaT-a lla(dh)iina 'an&amta &alay-him gayr-i l-magDuub-i &alay-him wa-laa l-Daall-iina
"""


def test_the_first_sura_is_the_papers_figure(project):
    assert (project / "corpus/quran/001.txt").read_text() == FATIHA


def test_numbering_and_metadata(project):
    suras = read_validated(project / "build/quran/text.json")
    verses = [verse for sura in suras for verse in sura.verses]
    assert (len(suras), len(verses), sum(map(len, verses))) == (114, 6236, 77429)
    assert [word.transcription for word in suras[1].verses[0]] == ["'lm"]
    assert [sura.number for sura in suras if not sura.basmala] == [1, 9]
    assert suras[36].verses[129][2].arabic.count(" ") == 1
    assert (suras[95].revelation_order, suras[95].period, suras[1].period) == (
        1,
        "Meccan",
        "Medinan",
    )


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (
            "quran/001.txt",
            "maalik-i",
            "malik-i",
            r"001.txt:4: word 1:4:1, malik-i: the Arabic text reads maaliki",
        ),
        ("quran/001.txt", "maalik-i", "maalic-i", r"001.txt:4: .*'c' is not a letter"),
        ("quran/001.txt", "maalik-i", "maalik--i", r"001.txt:4: .*hyphen must stand between"),
        ("quran/001.txt", "maalik-i", "ma-alik-i", r"001.txt:4: .*splits a long vowel"),
        ("quran/001.txt", "maalik-i ", "", r"001.txt:4: verse 4 has 2 words, not 3"),
        ("quran/001.txt", "\n4.", "\n5.", r"001.txt:4: expected verse 4"),
        (
            "quran/001.txt",
            "l-Daall-iina\n",
            "l-Daall-iina\n8.'aamiin\n",
            r"001.txt:8: sura 1 has only 7",
        ),
        ("suras.tsv", "Meccan\t5\t7", "Meccan\t5\t8", r"suras.tsv:3: verses is 8"),
        ("suras.tsv", "Meccan\t5\t7", "Mecan\t5\t7", r"suras.tsv:3: period is 'Mecan'"),
    ],
)
def test_a_fault_is_named_with_its_line(copy_of_project, sources, file, old, new, message):
    corpus = copy_of_project("corpus") / "corpus"
    (corpus / file).write_text((corpus / file).read_text().replace(old, new, 1))
    with pytest.raises(AwzanError, match=message):
        read_corpus(corpus, sources["uthmani"], sources["simple"])


def test_a_source_with_another_checksum_is_refused(project, sources, tmp_path):
    (own := tmp_path / "own.xml").write_bytes(sources["uthmani"].read_bytes() + b"\n")
    with pytest.raises(AwzanError, match=r"sources.tsv:3: .*own.xml has the SHA-256 checksum"):
        verify_sources(project / "corpus", {"uthmani": own})
