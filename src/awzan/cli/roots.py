"""awzan roots"""

import json
from functools import cache
from pathlib import Path

import click

from awzan.errors import AwzanError
from awzan.project import built, home, template
from awzan.shallow.letters import read_root
from awzan.shallow.particles import read_particles
from awzan.shallow.root_training import read_pairs, train
from awzan.shallow.roots import RootDetector
from awzan.shallow.words import arabic_words, read_input

_FILE = click.Path(dir_okay=False, path_type=Path)
# Nearly any three letters can be a new root. Below this, one is not worth showing.
_NEW_ROOT = 0.01

_OUR_MODEL = "build/shallow/roots.json"


@click.command()
@click.argument("words", nargs=-1, metavar="[WORD]...")
@click.option("--json", "as_json", is_flag=True, help="Write a JSON line for each word.")
@click.option("--top", default=3, type=click.IntRange(1), show_default=True, help="Roots a word.")
@click.option("--listed", is_flag=True, help="Give only roots that are in the root list.")
@click.option("--train", "pairs", type=_FILE, help="Learn from a table with columns word, root.")
@click.option("--save", type=_FILE, help="Keep what --train learned in this file.")
@click.option("--model", type=_FILE, help="Use a file that --save wrote.")
@click.option("--encoding", help="Of standard input, if it is not Unicode or Windows-1256.")
def command(
    words: tuple[str, ...],
    as_json: bool,
    top: int,
    listed: bool,
    pairs: Path | None,
    save: Path | None,
    model: Path | None,
    encoding: str | None,
) -> None:
    """Rank the roots of words in Arabic script, with or without vowels.

    With no WORD, it reads text from standard input. A root outside the root list is marked *.
    """
    if pairs and model:
        raise click.UsageError("give --train or --model, not both")
    if save and not pairs:
        raise click.UsageError("--save needs --train")
    detector = _trained(pairs) if pairs else RootDetector.load(model or built(_OUR_MODEL))
    if save:
        detector.save(save)
        click.echo(f"{save}: {len(detector.roots)} roots", err=True)
        if not words:
            return
    known = frozenset(detector.roots)

    @cache
    def line(word: str) -> str:
        ranked = [(r, p, read_root(r) in known) for r, p in detector.rank(word, listed_only=listed)]
        shown = [(r, p, is_listed) for r, p, is_listed in ranked if is_listed or p >= _NEW_ROOT]
        return (_json if as_json else _text)(word, detector.is_particle(word), shown[:top])

    for name, text in read_input(words, encoding):
        for word in arabic_words(text, name):
            click.echo(line(word))


def _trained(path: Path) -> RootDetector:
    project = home() if (home() / "lexicon" / "shallow").is_dir() else template()
    pairs, particles = read_pairs(path), read_particles(project / "lexicon")
    try:
        return train(pairs, particles)
    except AwzanError as error:
        raise AwzanError(f"{path}: {error}") from None


def _json(word: str, particle: bool, ranked: list[tuple[str, float, bool]]) -> str:
    roots = [{"root": r, "probability": round(p, 4), "listed": listed} for r, p, listed in ranked]
    return json.dumps({"word": word, "particle": particle, "roots": roots}, ensure_ascii=False)


def _text(word: str, particle: bool, ranked: list[tuple[str, float, bool]]) -> str:
    roots = [f"{'' if listed else '*'}{root} {p:.2f}" for root, p, listed in ranked]
    return "\t".join((word, *(["(particle)"] * particle + roots or ["(no root)"])))
