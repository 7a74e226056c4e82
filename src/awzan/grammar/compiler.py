"""The steps that compile lexicon/ and rules/ into build/grammar/. Each is a job of the workflow."""

from collections.abc import Iterator
from dataclasses import astuple
from pathlib import Path

from awzan.errors import AwzanError
from awzan.files import write_json
from awzan.grammar.compiled import (
    FORM_LABELS,
    CompiledGrammar,
    Vocabulary,
    write_entries,
    write_machines,
)
from awzan.grammar.engine import Network
from awzan.grammar.entries import Piece
from awzan.grammar.inventory import ARABIC, SEGMENT, Inventory
from awzan.grammar.irregular import irregular_rule, read_irregular
from awzan.grammar.lexicon_network import LexiconBuilder, check_classes
from awzan.grammar.machine import cascade
from awzan.grammar.morphotactics import affix_pieces, clitic_pieces, closed_pieces
from awzan.grammar.nouns import Declensions, name_pieces, noun_pieces
from awzan.grammar.rule_compiler import compile_rules
from awzan.grammar.rulefile import RuleLayer, read_cascade
from awzan.grammar.verb_bases import read_verb_bases, verb_pieces, write_verb_bases
from awzan.grammar.verbs import generate_bases, read_verb_patterns, read_verbs


def tables_of(project: Path, vocabulary: Vocabulary) -> Path:
    return project / "lexicon" / ("prose" if vocabulary is Vocabulary.PROSE else "")


def compile_inventory(project: Path) -> None:
    inventory = Inventory.read(project / "lexicon")
    if len(inventory.form_symbols) >= FORM_LABELS:
        raise AwzanError(f"lexicon/marks.tsv: with the letters, at most {FORM_LABELS - 1} marks")
    content = {
        "symbols": [inventory.marks, inventory.tags, inventory.flags],
        "cascade": read_cascade(project / "rules"),
    }
    write_json(CompiledGrammar(project).path("inventory.json"), content)


def compile_rule_file(project: Path, name: str) -> None:
    grammar = CompiledGrammar(project)
    machines = compile_rules(project / "rules" / f"{name}.rules", grammar.inventory)
    write_machines(machines, grammar.path(f"rules/{name}.json"))


def compile_layer(project: Path, layer: RuleLayer) -> None:
    """Compose the rules of a layer that works on finished forms into one small network."""
    grammar = CompiledGrammar(project)
    inventory = grammar.inventory
    alphabet = {
        RuleLayer.SPELLING: (*inventory.form_symbols, *ARABIC),
        RuleLayer.PATTERNS: inventory.form_symbols,
    }.get(layer, ARABIC)
    network = cascade(grammar.machines(layer), inventory.labels, alphabet)
    if layer is RuleLayer.SPELLING:
        finished = [s for s in inventory.form_symbols if inventory.marks.get(s, s) is not None]
        network = _copying(grammar.labels(finished)) @ network @ _copying(grammar.labels(ARABIC))
    network.minimized().save(grammar.path(f"{layer}.fst"))


def _copying(labels: list[int]) -> Network:
    return Network.mapping((label, label) for label in labels)


def compile_verb_bases(project: Path, vocabulary: Vocabulary) -> None:
    """The Qur'an's roots go into every pattern, as in the paper; those of prose only into their own."""
    patterns = read_verb_patterns(project / "lexicon")
    verbs = read_verbs(tables_of(project, vocabulary) / "verbs.tsv", patterns)
    bases = generate_bases(verbs, patterns, attested_only=vocabulary is Vocabulary.PROSE)
    grammar = CompiledGrammar(project)
    write_verb_bases(bases, grammar.path(f"{vocabulary}/verb_bases.tsv"))
    write_json(
        grammar.path(f"{vocabulary}/verbs.json"), [astuple(verb) for verb in verbs], indent=None
    )


def compile_lexicon(project: Path, vocabulary: Vocabulary) -> None:
    grammar, lexicon = CompiledGrammar(project), project / "lexicon"
    inventory = grammar.inventory
    morphotactics = affix_pieces(lexicon, inventory) + clitic_pieces(lexicon, inventory)
    closed = closed_pieces(lexicon / "closed.tsv", lexicon, inventory)
    if vocabulary is Vocabulary.PROSE:
        own = closed_pieces(lexicon / "prose" / "closed.tsv", lexicon, inventory)
        closed += own
    else:
        own = closed if vocabulary is Vocabulary.QURAN else []
    check_classes(morphotactics + closed)
    builder = LexiconBuilder(inventory, morphotactics)
    builder.add(own)
    builder.add(_open_classes(grammar, vocabulary))
    builder.network().save(grammar.path(f"{vocabulary}/lexicon.fst"))
    write_entries(builder.entries, grammar.path(f"{vocabulary}/entries.json"))


def _open_classes(grammar: CompiledGrammar, vocabulary: Vocabulary) -> Iterator[Piece]:
    lexicon, tables = grammar.project / "lexicon", tables_of(grammar.project, vocabulary)
    yield from noun_pieces(tables / "nouns.tsv", lexicon)
    yield from name_pieces(tables / "names.tsv", lexicon)
    bases = read_verb_bases(
        grammar.path(f"{vocabulary}/verb_bases.tsv"), read_verb_patterns(lexicon)
    )
    yield from verb_pieces(bases, Declensions.read(lexicon))


def compile_network(project: Path, vocabulary: Vocabulary) -> None:
    """Apply the rules to the lexicon, and make the networks that analyze and generate transcription."""
    grammar = CompiledGrammar(project)
    inventory = grammar.inventory
    network = grammar.network(f"{vocabulary}/lexicon")
    irregular = irregular_rule(read_irregular(project / "lexicon"), inventory)
    for machines in (*grammar.rule_files(RuleLayer.PHONOLOGY), [irregular]):
        network = (
            network @ cascade(machines, inventory.labels, inventory.form_symbols)
        ).minimized()
    finished = [s for s in inventory.form_symbols if inventory.marks.get(s, s) is not None]
    network = network @ _copying(grammar.labels(finished))
    entries = {f"#{n}": len(inventory.symbols) + n for n in range(len(grammar.entries(vocabulary)))}
    labels = inventory.labels | entries
    agreement = cascade(grammar.machines(RuleLayer.AGREEMENT), labels, list(labels)[1:])
    arcs, finals = (agreement @ network).minimized().arcs()
    packed_arcs = [(a, b, x * FORM_LABELS + y, x * FORM_LABELS + y) for a, b, x, y in arcs]
    packed = Network.from_arcs(packed_arcs, finals).determinized()
    used = sorted({arc[2] for arc in packed_arcs})

    def save(name: str, outputs: list[int]) -> None:
        (packed @ Network.mapping(zip(used, outputs, strict=True))).save(
            grammar.path(f"{vocabulary}/{name}.fst")
        )

    forms = [inventory.symbols[label % FORM_LABELS] for label in used]
    save("forms", grammar.labels(forms))
    save(
        "transcription", grammar.labels((inventory.marks.get(s, s) or "").strip("-") for s in forms)
    )
    printed = set(
        grammar.labels(s for s in inventory.symbols if s not in (*inventory.flags, SEGMENT))
    )
    save("generation", [x if x in printed else 0 for x in (label // FORM_LABELS for label in used)])


def compile_script(project: Path, vocabulary: Vocabulary) -> None:
    """Compose the grammar with the orthography: Arabic script with all, some or none of its marks."""
    grammar = CompiledGrammar(project)
    spelled = (grammar.network(f"{vocabulary}/forms") @ grammar.network("spelling")).minimized()
    (spelled @ grammar.network("marks")).minimized().save(grammar.path(f"{vocabulary}/script.fst"))
