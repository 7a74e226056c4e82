"""Jobs that compile the grammar."""

from pathlib import Path

from awzan.grammar import compiler
from awzan.grammar.compiled import Vocabulary
from awzan.grammar.rulefile import RuleLayer

PROJECT = Path()


def inventory() -> None:
    compiler.compile_inventory(PROJECT)


def rule_file(name: str) -> None:
    compiler.compile_rule_file(PROJECT, name)


def layer(name: str) -> None:
    compiler.compile_layer(PROJECT, RuleLayer(name))


def verb_bases(vocabulary: str) -> None:
    compiler.compile_verb_bases(PROJECT, Vocabulary(vocabulary))


def lexicon(vocabulary: str) -> None:
    compiler.compile_lexicon(PROJECT, Vocabulary(vocabulary))


def network(vocabulary: str) -> None:
    compiler.compile_network(PROJECT, Vocabulary(vocabulary))


def script(vocabulary: str) -> None:
    compiler.compile_script(PROJECT, Vocabulary(vocabulary))
