"""Jobs of the blind evaluation: one for each fold and script, and one that scores them all."""

import json
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from awzan.export.formats import FORMATS
from awzan.files import replacing, write_json
from awzan.pipeline.annotation import AnnotatedQuran
from awzan.pipeline.quran import bare
from awzan.reference.baselines import MostFrequent
from awzan.reference.open_vocabulary import ForgetfulAnalyzer, lexeme_of
from awzan.reference.scoring import Score, score
from awzan.reports.accuracy import write_accuracy
from awzan.shallow.root_training import train as train_detector
from awzan.tagging.crf import Crf
from awzan.tagging.edition import tagged_quran
from awzan.tagging.hmm import Hmm
from awzan.tagging.lattice import Lattice, Model, lattices_of
from awzan.tagging.models import choose_where_possible
from awzan.text.alphabet import root_in_script

FOLDS = 10
_Choices = list[list[tuple[int, float] | None]]


def fold(qac: str, script: str, number: str, seed: str, out: str) -> None:
    quran, held_out = AnnotatedQuran(qac), int(number)
    lattices = quran.from_script(script)
    text = quran.training_text(lattices).without_fold(held_out, FOLDS)
    models: dict[str, Model] = {
        "first candidate": MostFrequent(),
        "most frequent": MostFrequent(text),
        "hmm": Hmm.train(text.readings(), quran.functions),
        "crf": Crf.train(text.lattices, text.gold, int(seed)),
    }
    tested = [lattices[n] for n in _verses_in(quran, held_out)]
    choices = {name: choose_where_possible(model, tested) for name, model in models.items()}
    unseen = list(_open_vocabulary(quran, script, lattices, held_out, models["crf"]))
    write_json(Path(out), {"choices": choices, "unseen": [len(unseen), sum(unseen)]}, indent=None)


def _verses_in(quran: AnnotatedQuran, held_out: int) -> list[int]:
    return [n for n, verse in enumerate(quran.verses) if verse[0].location[0] % FOLDS == held_out]


def _open_vocabulary(
    quran: AnnotatedQuran, script: str, lattices: list[Lattice], held_out: int, model: Model
) -> Iterator[bool]:
    """Whether the root is right, for each word whose lexeme the training suras lack."""
    lexemes = {
        word.location: lexeme_of(slot.candidates[support.best[0]].analysis)
        for (word, slot), support in zip(
            quran.beside(lattices), chain(*quran.supports(lattices)), strict=True
        )
        if slot.live and quran.qac[word.location].main.root
    }
    hidden = set(lexemes.values()) - {
        lexeme for at, lexeme in lexemes.items() if at[0] % FOLDS != held_out
    }
    training = [w for w in quran.words if w.location[0] % FOLDS != held_out]
    pairs = {(bare(w), root) for w in training if (root := quran.qac[w.location].main.root)}
    detector = train_detector(sorted((word, root_in_script(root)) for word, root in pairs))
    analyzer = ForgetfulAnalyzer(Path(), hidden, {root for _, root in pairs}, detector)
    verses = [
        verse for verse in quran.verses if any(lexemes.get(w.location) in hidden for w in verse)
    ]
    spelled = [
        [bare(w) if script == "bare" else w.simple.replace(" ", "") for w in verse]
        for verse in verses
    ]
    analyses = analyzer.analyze_text(chain(*spelled), closed=script != "bare")
    keys = {
        s: w.letters if script != "bare" else s
        for v, own in zip(verses, spelled, strict=True)
        for w, s in zip(v, own, strict=True)
    }
    tested = lattices_of(spelled, analyses, quran.rules, keys.__getitem__)
    for word, slot, choice in zip(
        chain(*verses), chain(*tested), chain(*choose_where_possible(model, tested)), strict=True
    ):
        if lexemes.get(word.location) in hidden:
            yield bool(
                choice
                and slot.candidates[choice[0]].analysis.root == quran.qac[word.location].main.root
            )


def report(qac: str, folds: str, folder: str) -> None:
    quran = AnnotatedQuran(qac)
    figures: dict[str, Any] = {"open_vocabulary": {}}
    for script in ("vocalized", "bare"):
        lattices = quran.from_script(script)
        stored = [json.loads(Path(folds, f"{script}.{n}.json").read_bytes()) for n in range(FOLDS)]
        choices: dict[str, _Choices] = {
            name: [[] for _ in lattices] for name in stored[0]["choices"]
        }
        for held_out, own in enumerate(stored):
            for name, chosen in own["choices"].items():
                for verse, sentence in zip(_verses_in(quran, held_out), chosen, strict=True):
                    choices[name][verse] = sentence
        scores = {
            name: _score(quran, lattices, own, range(len(lattices)))
            for name, own in choices.items()
        }
        figures[script] = {name: own.percentages() for name, own in scores.items()}
        words, right = (sum(own["unseen"][n] for own in stored) for n in (0, 1))
        figures["open_vocabulary"][script] = {"words": words, "root": round(100 * right / words, 2)}
        if script == "vocalized":
            figures["confusions"] = {
                name: own.commonest_confusions() for name, own in scores.items()
            }
            figures["crf_by_fold"] = [
                _score(quran, lattices, choices["crf"], _verses_in(quran, n)).percentages()
                for n in range(FOLDS)
            ]
            fatiha = range(len(quran.suras[0].verses))
            figures["fatiha_tags13"] = {
                name: _score(quran, lattices, own, fatiha).percentages()["tags13"]
                for name, own in choices.items()
            }
            blind = tagged_quran(quran.suras, lattices, choices["crf"], {}, quran.functions)
            with replacing(Path(folder, "blind.csv")) as scratch, scratch.open("wb") as file:
                FORMATS["csv"](blind, file, Path("lexicon"))
    write_accuracy(figures, Path(folder))


def _score(
    quran: AnnotatedQuran, lattices: list[Lattice], choices: _Choices, verses: range | list[int]
) -> Score:
    pairs = (
        (slot.candidates[choice[0]] if choice else None, quran.qac[word.location])
        for n in verses
        for word, slot, choice in zip(quran.verses[n], lattices[n], choices[n], strict=True)
    )
    return score(pairs, quran.functions)
