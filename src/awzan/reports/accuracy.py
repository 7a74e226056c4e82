"""The report of the blind evaluation."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from awzan.files import write_json
from awzan.reference.scoring import MEASURES
from awzan.reports.page import Section, write_page

_INTRODUCTION = (
    "Ten-fold cross-validation by sura number modulo 10, against the Quranic Arabic Corpus (QAC). The input is "
    "Arabic script with no hyphens, and nothing is learned from the held-out suras' annotation. The lexicon "
    "covers the whole Qur'an, so these are closed-vocabulary figures, but for the section that says otherwise."
)


def write_accuracy(figures: Mapping[str, Any], folder: Path) -> None:
    write_json(folder / "accuracy.json", figures)

    def side_by_side(
        title: str, models: Mapping[str, Mapping[str, float]], note: str = ""
    ) -> Section:
        rows = [
            (text, *(own[measure] for own in models.values())) for measure, text in MEASURES.items()
        ]
        return Section(title, ("%", *models), rows, note)

    folds = [
        (fold, own["features"], own["tags45"]) for fold, own in enumerate(figures["crf_by_fold"])
    ]
    unseen = [(script, *own.values()) for script, own in figures["open_vocabulary"].items()]
    sections = [
        side_by_side("Vocalized text", figures["vocalized"]),
        side_by_side(
            "Text with no vowels", figures["bare"], "Tanzil's Simple text, stripped of its marks."
        ),
        Section(
            "Open vocabulary",
            ("Script", "Words", "Root, %"),
            unseen,
            "The words whose lexeme occurs only in the held-out suras, and is hidden from the analyzer.",
        ),
        Section("The CRF in each fold", ("Fold", "Root and features, %", "45 tags, %"), folds),
        Section("The Fatiha", ("Model", "13 tags, %"), list(figures["fatiha_tags13"].items())),
    ]
    for model, by_measure in figures["confusions"].items():
        for measure, confusions in by_measure.items():
            rows = [tuple(confusion.values()) for confusion in confusions]
            sections.append(
                Section(
                    f"Confusions of {model}: {MEASURES[measure]}",
                    ("QAC", "Ours", "Count"),
                    rows,
                    chart=2,
                )
            )
    write_page(folder / "accuracy.html", "Blind accuracy", _INTRODUCTION, sections)
