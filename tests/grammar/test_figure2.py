"""The example analyses of Talmon and Wintner, Figure 2."""

import pytest

from awzan import Generator

REQUIRED = {
    "suurat-u": ["swr+fu&lat+Noun+Fem+Sg+Nom"],
    "l-faatiHat-i": ["Def+ftH+Verb+Stem1+ActPart+Fem+Sg+Gen"],
    "bi-sm-i": ["b+Prep+sm+Noun+Masc+Sg+Pron+Dependent+1P+Sg", "b+Prep+sm+Noun+Masc+Sg+Gen"],
    "llaah-i": ["llaah+ProperName+Gen"],
    "l-raHmaan-i": ["Def+rHm+fa&laan+Noun+Masc+Sg+Gen"],
    "l-raHiim-i": ["Def+rHm+fa&iil+Noun+Masc+Sg+Gen"],
    "l-Hamd-u": ["Def+Hmd+fa&l+Noun+Masc+Sg+Nom"],
    "li-llaah-i": ["l+Prep+llaah+ProperName+Gen"],
    "rabb-i": ["rbb+fa&l+Noun+Masc+Sg+Pron+Dependent+1P+Sg", "rbb+fa&l+Noun+Masc+Sg+Gen"],
    "l-&aalam-iina": ["Def+&lm+faa&al+Noun+Masc+Pl+Obliquus"],
    "maalik-i": [
        "mlk+Verb+Stem1+ActPart+Masc+Sg+Pron+Dependent+1P+Sg",
        "mlk+Verb+Stem1+ActPart+Masc+Sg+Gen",
        "mlk+Verb+Stem3+Imperative+2P+Sg+Masc+NonEnergicus+HelpingVowel",
    ],
    "yawm-i": ["ywm+fa&l+Noun+Masc+Sg+Pron+Dependent+1P+Sg", "ywm+fa&l+Noun+Masc+Sg+Gen"],
    "l-diin-i": ["Def+dyn+fi&l+Noun+Masc+Sg+Gen"],
    "'iyyaa-ka": ["'iyyaa+Particle+Pron+Dependent+2P+Sg+Masc"],
    "na&bud-u": [
        "&bd+Verb+Stem1+Imp+Act+1P+Pl+Fem+NonEnergicus+Jussive+HelpingVowel",
        "&bd+Verb+Stem1+Imp+Act+1P+Pl+Masc+NonEnergicus+Jussive+HelpingVowel",
        "&bd+Verb+Stem1+Imp+Act+1P+Pl+Fem+NonEnergicus+Indic",
        "&bd+Verb+Stem1+Imp+Act+1P+Pl+Masc+NonEnergicus+Indic",
    ],
    "wa-'iyyaa-ka": ["wa+Particle+Conjunction+'iyyaa+Particle+Pron+Dependent+2P+Sg+Masc"],
    "nasta&iin-u": [
        "&wn+Verb+Stem10+Imp+Act+1P+Pl+Fem+NonEnergicus+Indic",
        "&wn+Verb+Stem10+Imp+Act+1P+Pl+Masc+NonEnergicus+Indic",
    ],
    "hdi-naa": ["hdy+Verb+Stem1+Imperative+2P+Sg+Masc+NonEnergicus+Pron+Dependent+1P+Pl"],
    "l-SiraaT-a": ["Def+SrT+fi&aal+Noun+Masc+Sg+Acc"],
    "l-mustaqiim-a": ["Def+qwm+Verb+Stem10+ActPart+Masc+Sg+Acc"],
}
# The paper prints these too, but the article cannot occur with a possessive.
EXCLUDED = {
    "l-faatiHat-i": ["Def+ftH+Verb+Stem1+ActPart+Fem+Pron+Dependent+1P+Sg"],
    "l-raHmaan-i": ["Def+rHm+fa&laan+Noun+Masc+Sg+Pron+Dependent+1P+Sg"],
    "l-raHiim-i": ["Def+rHm+fa&iil+Noun+Masc+Sg+Pron+Dependent+1P+Sg"],
    "l-diin-i": ["Def+dyn+fi&l+Noun+Masc+Sg+Pron+Dependent+1P+Sg"],
}


@pytest.mark.parametrize("word", REQUIRED)
@pytest.mark.parametrize("hyphen", ["-", ""])
def test_analysis(analyzer, word, hyphen):
    found = {a.analysis: a.transcription for a in analyzer.analyze(word.replace("-", hyphen))}
    assert [found.get(analysis) for analysis in REQUIRED[word]] == [word] * len(REQUIRED[word])


@pytest.mark.parametrize("word", EXCLUDED)
def test_no_article_with_a_possessive(analyzer, word):
    found = {a.analysis for a in analyzer.analyze(word)}
    assert found and found.isdisjoint(EXCLUDED[word])


def test_generation(project):
    generator = Generator(project)
    for word, analyses in REQUIRED.items():
        for analysis in analyses:
            assert word in [form.transcription for form in generator.generate(analysis)]
