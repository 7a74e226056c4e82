"""awzan stem"""

import json
from dataclasses import asdict
from functools import cache

import click

from awzan.project import built
from awzan.shallow.stemmer import Stemmer
from awzan.shallow.words import arabic_words, read_input, transcribed_words
from awzan.text.alphabet import is_arabic
from awzan.text.transcriber import Vocalization, transcribe


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--json", "as_json", is_flag=True, help="Write a JSON line with each word's parts.")
@click.option("--encoding", help="Of standard input, if it is not Unicode or Windows-1256.")
def command(words: tuple[str, ...], as_json: bool, encoding: str | None) -> None:
    """Remove prefixes and suffixes from words in transcription or in vocalized Arabic script.

    With no WORD, it reads text from standard input.
    """
    stemmer = Stemmer.load(built("build/shallow/stems.json"))
    given = [
        word
        for name, text in read_input(words, encoding)
        for word in (arabic_words if is_arabic(text) else transcribed_words)(text, name)
    ]
    read = {word: transcribe(word) for word in set(given) if is_arabic(word)}
    letters = {w: read[w].text if w in read else w.replace("-", "") for w in set(given)}
    stemmer = stemmer.among(letters.values())

    @cache
    def line(word: str) -> str:
        cut = stemmer.cut(letters[word])
        if as_json:
            parts = {"word": word, "transcription": cut.word, **asdict(cut)}
            return json.dumps(parts, ensure_ascii=False)
        return f"{word}\t{cut.stem}"

    for word in given:
        click.echo(line(word))
    if bare := [w for w in given if w in read and read[w].vocalization is Vocalization.PARTIAL]:
        click.echo(
            f"Warning: vowels are missing from {len(bare)} of {len(given)} words, such as "
            f"{bare[0]}. The stemmer needs them; `awzan roots` and `awzan tag` do not.",
            err=True,
        )
