import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from awzan.errors import AwzanError
from awzan.tagging.context import read_context_rules
from awzan.tagging.lattice import lattices_of, run_examples


@pytest.fixture(scope="module")
def scratch(tmp_path_factory):
    return tmp_path_factory.mktemp("rules") / "context.rules"


def test_each_rule_has_examples_and_they_hold(project, analyzer):
    rules = read_context_rules(project / "rules/context.rules")
    assert all(rule.statement.examples for rule in rules)
    run_examples(rules, analyzer)


def test_no_rule_removes_a_words_last_analysis(scratch, analyzer, edition):
    scratch.write_text("remove a = [mood=Subj]\nremove b = [mood=Jussive]\nremove c = [pos=Verb]\n")
    ((slot,),) = lattices_of(
        [["yaktub-uu"]], analyzer.analyze_all(["yaktub-uu"]), read_context_rules(scratch)
    )
    assert {(a.mood, a.ruled_out) for a in slot.analyses} == {("Subj", "a"), ("Jussive", None)}
    assert not any(word.reading.analysis.ruled_out for word in edition.words())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("remove a = [mode=Subj]", ":1: remove a: 'mode' is not one of"),
        ("remove a = [Subj]", ":1: remove a: 'Subj' is not a test"),
        ("remove a = [mood=Subj] if last [pos=Verb]", ":1: remove a: expected"),
        ("remove a = [mood=Subj]\n    = yaktub-uu", ":2: remove a: in `yaktub-uu` it removes ktb"),
    ],
)
def test_a_fault_is_named_with_its_line(scratch, analyzer, text, message):
    scratch.write_text(text)
    with pytest.raises(AwzanError, match=message):
        run_examples(read_context_rules(scratch), analyzer)


@given(
    st.lists(
        st.sampled_from(
            ["[", "]", " if ", "next ", "pos", "form", "=", "!=", "*", "|", "(", " ", "\n"]
        ),
        max_size=12,
    )
)
def test_any_rule_is_read_or_gives_our_error(scratch, pieces):
    scratch.write_text("remove a = [" + "".join(pieces) + "]")
    with contextlib.suppress(AwzanError):
        assert read_context_rules(scratch)[0].name == "a"
