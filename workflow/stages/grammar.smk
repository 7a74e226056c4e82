# In: lexicon/ and rules/. Out: the networks under build/grammar/, a folder for each vocabulary.

RULES_CODE = code("pipeline.rules")
GRAMMAR_CODE = code("pipeline.grammar")
INVENTORY = "build/grammar/inventory.json"
LEMMAS = "build/grammar/classical/lemmas.json"


wildcard_constraints:
    vocabulary="quran|classical|guess",
    layer="spelling|marks|relaxation|patterns",


def word_lists(*names):
    folders = {"quran": ["lexicon"], "classical": ["lexicon", "lexicon/prose"], "guess": []}
    return lambda wildcards: expand(
        "{folder}/{name}.tsv", folder=folders[wildcards.vocabulary], name=names
    )


def networks(vocabularies, *sides):
    """All that a look-up on these sides reads."""
    return [
        INVENTORY,
        "build/grammar/spelling.fst",
        *settings.rule_files("filters"),
        *([LEMMAS] if "classical" in vocabularies else []),
        *expand(
            "build/grammar/{vocabulary}/{file}",
            vocabulary=vocabularies,
            file=[
                "entries.json",
                "verbs.json",
                "generation.fst",
                *(f"{side}.fst" for side in sides),
            ],
        ),
    ]


rule inventory:
    input:
        expand("lexicon/{name}.tsv", name=["marks", "tags", "flags"]),
        "rules/cascade.tsv",
        code=RULES_CODE,
    output:
        INVENTORY,
    log:
        "build/logs/inventory.log",
    shell:
        "{JOB} {log} rules.inventory"


rule compile_rule_file:
    input:
        "rules/{name}.rules",
        "rules/definitions.rules",
        INVENTORY,
        code=RULES_CODE,
    output:
        "build/grammar/rules/{name}.json",
    log:
        "build/logs/rules/{name}.log",
    shell:
        "{JOB} {log} rules.rule_file {wildcards.name:q}"


rule compose_layer:
    input:
        lambda wildcards: settings.rule_files(wildcards.layer),
        INVENTORY,
        code=RULES_CODE,
    output:
        "build/grammar/{layer}.fst",
    log:
        "build/logs/layers/{layer}.log",
    shell:
        "{JOB} {log} rules.layer {wildcards.layer}"


rule generate_verb_bases:
    input:
        word_lists("verbs"),
        "lexicon/verb_patterns.tsv",
        code=GRAMMAR_CODE,
    output:
        "build/grammar/{vocabulary}/verb_bases.tsv",
        "build/grammar/{vocabulary}/verbs.json",
    log:
        "build/logs/{vocabulary}/verb_bases.log",
    shell:
        "{JOB} {log} grammar.verb_bases {wildcards.vocabulary}"


rule compile_lexicon:
    input:
        word_lists("nouns", "names", "closed"),
        expand(
            "lexicon/{name}.tsv",
            name="morphotactics clitics closed declensions functions noun_patterns verb_patterns".split(),
        ),
        "build/grammar/{vocabulary}/verb_bases.tsv",
        INVENTORY,
        code=GRAMMAR_CODE,
    output:
        "build/grammar/{vocabulary}/lexicon.fst",
        "build/grammar/{vocabulary}/entries.json",
    log:
        "build/logs/{vocabulary}/lexicon.log",
    shell:
        "{JOB} {log} grammar.lexicon {wildcards.vocabulary}"


rule compile_network:
    input:
        "build/grammar/{vocabulary}/lexicon.fst",
        "build/grammar/{vocabulary}/entries.json",
        "lexicon/irregular.tsv",
        settings.rule_files("phonology", "agreement"),
        code=GRAMMAR_CODE,
    output:
        "build/grammar/{vocabulary}/forms.fst",
        "build/grammar/{vocabulary}/transcription.fst",
        "build/grammar/{vocabulary}/generation.fst",
    log:
        "build/logs/{vocabulary}/network.log",
    shell:
        "{JOB} {log} grammar.network {wildcards.vocabulary}"


rule compose_orthography:
    input:
        "build/grammar/{vocabulary}/forms.fst",
        "build/grammar/spelling.fst",
        "build/grammar/marks.fst",
        code=GRAMMAR_CODE,
    output:
        "build/grammar/{vocabulary}/script.fst",
    log:
        "build/logs/{vocabulary}/script.log",
    shell:
        "{JOB} {log} grammar.script {wildcards.vocabulary}"


rule list_lemmas:
    input:
        [file for file in networks(["classical"]) if file != LEMMAS],
        code=GRAMMAR_CODE,
    output:
        LEMMAS,
    log:
        "build/logs/classical/lemmas.log",
    shell:
        "{JOB} {log} grammar.lemmas"


ANALYZER = [
    *networks(["quran", "classical", "guess"], "transcription", "script"),
    "build/grammar/relaxation.fst",
]


rule check_lexicon:
    input:
        "lexicon/nouns.tsv",
        "lexicon/prose/nouns.tsv",
        "lexicon/irregular.tsv",
        "build/grammar/patterns.fst",
        networks(["quran"], "transcription"),
        code=GRAMMAR_CODE,
    output:
        "build/checks/lexicon.txt",
    log:
        "build/logs/check_lexicon.log",
    shell:
        "{JOB} {log} grammar.check_tables {output}"


rule grammar:
    input:
        ANALYZER,
        rules.check_lexicon.output,
