"""All the analyses of a word, in transcription or in Arabic script with any share of its vowels."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from awzan.errors import AwzanError
from awzan.grammar.compiled import CompiledGrammar, Vocabulary
from awzan.grammar.interpreter import Interpreter
from awzan.grammar.model import Analysis, Layer
from awzan.grammar.rulefile import RuleLayer
from awzan.project import home
from awzan.text.alphabet import LETTERS, is_arabic, split_letters
from awzan.text.script import canonical_spelling
from awzan.text.transcriber import Vocalization, transcribe

MAX_WORD_LENGTH = 100
"""In characters, marks included. The longest word of the Qur'an has 26."""

_BOUNDARY = re.compile(r"[-<>~^]")


class _Query:
    """A word on its way through the layers."""

    def __init__(self, word: str, labels: dict[str, int]) -> None:
        if len(word) > MAX_WORD_LENGTH:
            raise AwzanError(
                f"{word[:20]!r}… has {len(word)} characters; a word may have {MAX_WORD_LENGTH}"
            )
        self.hyphenated = self.script = None
        self.complete = True
        self.found: list[Analysis] = []
        self.ungrammatical = False
        if is_arabic(word):
            transcription = transcribe(word)
            self.script = tuple(labels[symbol] for symbol in canonical_spelling(word))
            self.complete = transcription.vocalization is Vocalization.FULL
            letters = split_letters(transcription.text)
            # Only the Qur'anic initials are transcribed with no vowel at all.
            if transcription.vocalization is Vocalization.PARTIAL and set(letters) & set("aiu"):
                letters = []
        else:
            word = word.replace("\u2019", "'")
            letters = split_letters(word.replace("-", ""))
            if stray := [letter for letter in letters if letter not in LETTERS]:
                raise AwzanError(
                    f"{word!r}: {stray[0]!r} is neither Arabic nor a letter of the transcription"
                )
            self.hyphenated = word if "-" in word else None
        self.letters = tuple(labels[letter] for letter in letters)

    @property
    def answered(self) -> bool:
        return any(not analysis.ruled_out for analysis in self.found)


class Analyzer:
    """The compiled grammar of a project, for analysis.

    With `strict`, only the lexicon answers: no spelling relaxation and no guesses. Without `prose`,
    only the Qur'an's vocabulary does.
    """

    def __init__(
        self, project: Path | str | None = None, *, strict: bool = False, prose: bool = True
    ) -> None:
        self.grammar = CompiledGrammar(Path(project) if project else home())
        self._strict = strict
        self._vocabularies = [Vocabulary.QURAN, *([Vocabulary.PROSE] if prose else [])]
        self._interpreters: dict[Vocabulary, Interpreter] = {}

    def interpreter(self, vocabulary: Vocabulary) -> Interpreter:
        if vocabulary not in self._interpreters:
            self._interpreters[vocabulary] = Interpreter(self.grammar, vocabulary)
        return self._interpreters[vocabulary]

    def analyze(self, word: str) -> tuple[Analysis, ...]:
        """The word's analyses, those that the lexicon attests first."""
        return self.analyze_all([word])[word]

    def analyze_all(
        self, words: Iterable[str], *, edition: bool = False
    ) -> dict[str, tuple[Analysis, ...]]:
        """The analyses of many words, far faster than one by one.

        `edition` says that the text is fully vocalized, so a bare last consonant has no vowel.
        """
        labels = self.grammar.inventory.labels
        queries = {word: _Query(word, labels) for word in dict.fromkeys(words)}
        every = list(queries.values())
        self._ask([q for q in every if q.letters], "transcription", self._vocabularies)
        in_script = [q for q in every if q.script and not q.ungrammatical]
        self._ask(
            [q for q in in_script if not (q.answered and (q.complete or edition))],
            "script",
            self._vocabularies,
        )
        if not self._strict:
            self._ask(
                [q for q in in_script if not q.answered],
                "script",
                self._vocabularies,
                Layer.RELAXED,
            )
        return {word: _ranked(query) for word, query in queries.items()}

    def _ask(
        self,
        queries: Sequence[_Query],
        side: str,
        vocabularies: Sequence[Vocabulary],
        source: Layer = Layer.LEXICON,
    ) -> None:
        askers: dict[tuple[int, ...], list[_Query]] = {}
        for query in queries:
            askers.setdefault(query.script or () if side == "script" else query.letters, []).append(
                query
            )
        if not askers:
            return
        through = self.grammar.network(RuleLayer.RELAXATION) if source is Layer.RELAXED else None
        for vocabulary in vocabularies:
            interpreter = self.interpreter(vocabulary)
            found = interpreter.finder.find(side, list(askers), through)
            for asked, paths, analyses in zip(
                askers.values(), found, interpreter.analyses(found, source), strict=True
            ):
                for query in asked:
                    query.found += analyses
                    query.ungrammatical |= query.complete and bool(paths)
        for query in queries:
            query.ungrammatical &= not query.found


def _ranked(query: _Query) -> tuple[Analysis, ...]:
    found = with_hyphens(query.found, query.hyphenated) if query.hyphenated else query.found
    if len(found) < 2:
        return tuple(found)
    distinct: dict[tuple[str, str], Analysis] = {}
    for analysis in sorted(found, key=lambda analysis: bool(analysis.ruled_out)):
        distinct.setdefault((analysis.analysis, analysis.transcription), analysis)
    return tuple(sorted(distinct.values(), key=rank))


def rank(analysis: Analysis) -> tuple[bool, int, int, str, str]:
    """Attested before over-generated; then the fewer segments, the fewer tags, and the alphabet."""
    text = analysis.analysis
    return (
        bool(analysis.ruled_out),
        len(analysis.segments),
        text.count("+"),
        text,
        analysis.transcription,
    )


def with_hyphens(analyses: Sequence[Analysis], hyphenated: str) -> list[Analysis]:
    """Those hyphenated so; failing that, those with a boundary, printed or not, at each hyphen."""
    if exact := [analysis for analysis in analyses if analysis.transcription == hyphenated]:
        return exact
    given = _boundaries(hyphenated)
    return [analysis for analysis in analyses if given <= _boundaries(analysis.marked)]


def _boundaries(form: str) -> set[int]:
    pieces = _BOUNDARY.split(form.replace("°", "").replace("ý", ""))
    return {len("".join(pieces[:count])) for count in range(1, len(pieces))}
