"""Turns the network's paths into analyses with their fields. The one reader of the notation."""

from collections.abc import Sequence
from typing import Any

from awzan.grammar.compiled import CompiledGrammar, Vocabulary
from awzan.grammar.lemmas import Lemmas
from awzan.grammar.model import (
    Analysis,
    Aspect,
    Case,
    Gender,
    Layer,
    Mood,
    Number,
    Pos,
    Role,
    Segment,
    State,
    Voice,
)
from awzan.grammar.paths import NetworkPath, Part, PathFinder

_PARTICIPLE_VOICES = {"ActPart": Voice.ACTIVE, "PassPart": Voice.PASSIVE}


class Interpreter:
    def __init__(self, grammar: CompiledGrammar, vocabulary: Vocabulary) -> None:
        self.finder = PathFinder(grammar, vocabulary)
        self._lemmas = Lemmas(self.finder)
        self._segments: dict[tuple[int, str], Segment] = {}
        self._features: dict[int, dict[str, Any]] = {}

    def analyses(
        self, found: Sequence[Sequence[NetworkPath]], source: Layer
    ) -> list[list[Analysis]]:
        """The analyses of each word's paths that no filter forbids; usual forms before variants."""
        finder = self.finder
        allowed = [[(p, finder.parts(p)) for p in paths if not p.forbidden_by] for paths in found]
        self._lemmas.prepare(part for paths in allowed for _, parts in paths for part in parts)
        for paths in allowed:
            paths.sort(
                key=lambda pair: (
                    any(part.variant for part in pair[1]),
                    pair[0].marked,
                    pair[0].upper,
                )
            )
        return [[self._analysis(path, parts, source) for path, parts in paths] for paths in allowed]

    def is_prose(self, path: NetworkPath) -> bool:
        return any(map(self._lemmas.is_prose, self.finder.parts(path)))

    def _analysis(self, path: NetworkPath, parts: list[Part], source: Layer) -> Analysis:
        pieces = self.finder.pieces(path.marked)
        segments = tuple(
            self._segments.get((id(part), form)) or self._segment(part, form)
            for part, form in zip(parts, pieces, strict=True)
        )
        main = next(index for index, part in enumerate(parts) if part.entry.role is Role.MAIN)
        features = self._features_of(parts[main])
        if main and segments[main - 1].pos is Pos.ARTICLE:
            features = features | {"state": State.DEFINITE}
        elif main + 1 < len(parts) and features["pos"] in (Pos.NOUN, Pos.PARTICIPLE):
            features = features | {"state": State.CONSTRUCT}
        text = "+".join([part.text for part in parts])
        return Analysis(
            text, "-".join(pieces), segments, source=source, marked=path.marked, **features
        )

    def _segment(self, part: Part, form: str) -> Segment:
        features = self._features_of(part)
        segment = self._segments[id(part), form] = Segment(
            part.entry.role,
            form,
            part.text,
            functions=part.entry.functions,
            **{
                n: features[n]
                for n in ("pos", "lemma", "lemma_arabic", "person", "gender", "number")
            },
        )
        return segment

    def _features_of(self, part: Part) -> dict[str, Any]:
        if id(part) in self._features:
            return self._features[id(part)]
        entry, tags, lemma = part.entry, part.tags, self._lemmas.of(part)
        gender, number = tags.get("gender", entry.gender), tags.get("number", entry.number)
        state = State.INDEFINITE if "nunation" in tags else tags.get("state")
        voice = _PARTICIPLE_VOICES.get(tags.get("participle", "")) or tags.get("voice")
        has_root_in_head = bool(entry.verb_form or entry.pattern)
        features = self._features[id(part)] = {
            "pos": Pos.PARTICIPLE if "participle" in tags else Pos(tags.get("pos", Pos.ARTICLE)),
            "lemma": lemma.transcription,
            "lemma_arabic": lemma.arabic,
            "root": entry.root or (part.head if has_root_in_head else None),
            "pattern": entry.pattern or None,
            "stem": int(tags["stem"].removeprefix("Stem")) if "stem" in tags else None,
            "aspect": Aspect(tags["aspect"]) if "aspect" in tags else None,
            "voice": Voice(voice or Voice.ACTIVE) if "stem" in tags else None,
            "mood": Mood(tags["mood"]) if "mood" in tags else None,
            "energetic": tags.get("energetic", "NonEnergicus") != "NonEnergicus",
            "person": int(tags["person"][0]) if "person" in tags else None,
            "gender": Gender(gender) if gender else None,
            "number": Number(number) if number else None,
            "case": Case(tags["case"]) if "case" in tags else None,
            "state": State(state) if state else None,
            "ruled_out": self._lemmas.unattested(part),
        }
        return features
