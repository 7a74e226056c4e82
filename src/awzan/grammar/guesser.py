"""Guesses at words that the lexicon lacks: a root in a known pattern, or a name."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property

from awzan.grammar.compiled import CompiledGrammar, Vocabulary
from awzan.grammar.interpreter import Interpreter
from awzan.grammar.model import Analysis, Layer, Role
from awzan.grammar.open_roots import STAND_IN
from awzan.grammar.paths import NetworkPath
from awzan.text.alphabet import (
    CONSONANTS,
    DAMMATAN,
    FATHATAN,
    KASRATAN,
    is_arabic,
    split_letters,
    strip_marks,
)
from awzan.text.script import canonical_spelling
from awzan.text.transcriber import transcribe

RootRanker = Callable[[str], Sequence[tuple[str, float]]]
"""The likely roots of a word in Arabic script, with their probabilities."""

LESS_LIKELY_ROOT = "less_likely_root"
_ROOTS_KEPT = 3
_NUNATION = frozenset((FATHATAN, DAMMATAN, KASRATAN))
_NAME_CLITICS = [
    conjunction + preposition + article
    for conjunction in ("", "wa+Particle+Conjunction+", "fa+Particle+Conjunction+")
    for preposition in ("", "b+Prep+", "l+Prep+")
    for article in ("", "Def+")
]
_NAME_ENDINGS = (
    "+Nom",
    "+Acc",
    "+Gen",
    "+Obliquus",
    "+Nom+Tanwiin",
    "+Acc+Tanwiin",
    "+Gen+Tanwiin",
    "",
)


class Guesser:
    def __init__(self, grammar: CompiledGrammar, rank_roots: RootRanker) -> None:
        self._grammar = grammar
        self._rank_roots = rank_roots
        self.interpreter = Interpreter(grammar, Vocabulary.GUESS)

    @cached_property
    def known_roots(self) -> set[str]:
        entries = self._grammar.entries(Vocabulary.CLASSICAL)
        return {entry.root for entry in entries} | {
            root for root, _ in self._grammar.verbs(Vocabulary.CLASSICAL)
        }

    def by_root(
        self, words: Sequence[str], found: Sequence[Sequence[NetworkPath]]
    ) -> list[list[Analysis]]:
        """For each word, the analyses of its likeliest roots. All but the first root's are ruled out."""
        kept = [self._by_likely_root(word, paths) for word, paths in zip(words, found, strict=True)]
        flat = [[path for paths in by_root.values() for path in paths] for by_root in kept]
        return [
            [
                a if a.root == next(iter(by_root)) else replace(a, ruled_out=LESS_LIKELY_ROOT)
                for a in analyses
            ]
            for by_root, analyses in zip(
                kept, self.interpreter.analyses(flat, Layer.GUESSED), strict=True
            )
        ]

    def _by_likely_root(
        self, word: str, paths: Sequence[NetworkPath]
    ) -> dict[str, list[NetworkPath]]:
        by_root: dict[str, list[NetworkPath]] = {}
        clitics: dict[str, int] = {}
        for path in paths:
            if not path.forbidden_by:
                parts = self.interpreter.finder.parts(path)
                root = next(part.head for part in parts if part.entry.role is Role.MAIN)
                if root != STAND_IN:
                    by_root.setdefault(root, []).append(path)
                    clitics[root] = min(clitics.get(root, len(parts)), len(parts))
        if not by_root:
            return {}
        detected = dict(self._rank_roots(word if is_arabic(word) else _roughly_in_script(word)))

        def likelihood(root: str) -> float:
            radicals = split_letters(root)
            # Glides and hamzas fit anywhere, since they may not show; four radicals fit most long words.
            floor = 1e-3 * 0.2 ** sum(radical in "wy'" for radical in radicals)
            prior = 20 if root in self.known_roots else 1 if len(radicals) == 3 else 0.1
            return (detected.get(root, 0.0) + floor) * prior

        likely = sorted(by_root, key=lambda root: (-likelihood(root), clitics[root], root))
        return {root: by_root[root] for root in likely[:_ROOTS_KEPT]}

    @cached_property
    def _frames(self) -> list[tuple[str, str, Analysis]]:
        """What may stand round a name: the stand-in's forms, as the grammar generates them."""
        inventory = self._grammar.inventory
        wanted = [
            f"{before}{STAND_IN}+ProperName{after}"
            for before in _NAME_CLITICS
            for after in _NAME_ENDINGS
        ]
        found = self.interpreter.finder.find(
            "generation", [self._grammar.labels(inventory.split_analysis(a)) for a in wanted]
        )
        frames = []
        for analyses in self.interpreter.analyses(found, Layer.GUESSED):
            for analysis in analyses:
                before, after = analysis.transcription.replace("-", "").split(STAND_IN)
                frames.append((before, after, analysis))
        return frames

    def as_name(self, word: str, last_resort: bool) -> list[Analysis]:
        """The word as a name. No vowel is supplied that the script does not write."""
        written = transcribe(word) if is_arabic(word) else None
        text = written.text if written else word.replace("-", "")
        bare = is_arabic(word) and strip_marks(word) == canonical_spelling(word)
        if bare:
            text = _as_written(word)
        # Only a word that lacks its last vowel, or ends in a long one, may have no ending.
        spelled = canonical_spelling(word) if written else ""
        nunated = not _NUNATION.isdisjoint(spelled) if written else re.search("-[aiu]n$", word)
        names = []
        for before, after, frame in self._frames:
            start = re.sub("[aiu]", "", before) if bare else before
            base = text[len(start) : len(text) - len(after)]
            fits = text.startswith(start) and text.endswith(after) and not (bare and after)
            ending_fits = (
                base[-1:] not in "aiu"
                if after
                else not (nunated or re.search("[^aiu][aiu]$", base))
            )
            if fits and ending_fits and len(split_letters(base)) > 2:
                names.append(_named(frame, base))
        return names or ([_named(self._bare_frame, text)] if last_resort else [])

    @cached_property
    def _bare_frame(self) -> Analysis:
        return next(frame for before, after, frame in self._frames if not before and not after)


def _named(frame: Analysis, base: str) -> Analysis:
    arabic = _roughly_in_script(base)
    segments = tuple(
        replace(
            s,
            form=s.form.replace(STAND_IN, base),
            tags=s.tags.replace(STAND_IN, base),
            lemma=base,
            lemma_arabic=arabic,
        )
        if s.role is Role.MAIN
        else s
        for s in frame.segments
    )
    texts = {
        name: getattr(frame, name).replace(STAND_IN, base)
        for name in ("analysis", "transcription", "marked")
    }
    return replace(frame, segments=segments, lemma=base, lemma_arabic=arabic, **texts)


def _as_written(word: str) -> str:
    """Unvocalized letters, with alif, waw and ya after a consonant read as long vowels."""
    letters = canonical_spelling(word)
    text = ""
    for index, letter in enumerate(letters):
        long = {"ا": "aa", "ى": "aa", "و": "uu", "ي": "ii"}.get(letter, "")
        if (
            letter == "ا"
            and letters[index + 1 : index + 2] == "ل"
            and index < 2
            and text in ("", "w", "f", "b")
        ):
            continue
        text += long if long and text and text[-1] not in "aiu" else transcribe(letter).text
    return text


def _roughly_in_script(transcription: str) -> str:
    """Consonants and long vowels only: enough for the root detector, and for a guessed lemma."""
    text = re.sub("([aiu])\\1", lambda long: {"a": "ا", "i": "y", "u": "w"}[long[1]], transcription)
    letters = split_letters(re.sub(r"-[aiu]n$|[-aiu]", "", text))
    script = "".join(
        CONSONANTS.get(x, x) for n, x in enumerate(letters) if letters[n - 1 : n] != [x]
    )
    return re.sub("^ء", "أ", script)
