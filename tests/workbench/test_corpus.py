import random
import re

import pytest

from treestudio.errors import Cancelled, TreeStudioError
from treestudio.evaluation import StbScores, compare_sentences
from treestudio.evaluation.ccg import CcgScores, compare_derivations
from treestudio.formats import records_in
from treestudio.formats.auto import format_auto
from treestudio.formats.stb_writer import format_sentence
from treestudio.pipeline import Converter
from treestudio.restoration import stripped
from treestudio.rules import load_rules, parse_rules
from treestudio.rules.editing import format_rule
from treestudio.trees import format_tree
from treestudio.workbench import CorpusRun, blame, compare_runs, differing_nodes, score, suggest, with_gold


def extending(name, text=""):
    return parse_rules(f'version = 1\nextends = "{name}"\n{text}')


def run_of(rules, sentences):
    return CorpusRun(rules.target).updated(Converter(rules), sentences)


def results(run):
    names = {code: rule for rule, code in run.codes.items()}
    return [
        (o.digest, [names[c] for c in o.fired], [names[c] for c in o.idle], o.score) for o in run.outcomes
    ]


def own_output_as_gold(rules, sample):
    outputs = [Converter(rules).convert(sentence.parse(), rules.target).output for sentence in sample]
    if rules.target == "stb":
        text = "<jbw>" + "".join(map(format_sentence, outputs)) + "</jbw>"
    else:
        text = "".join(format_auto(output, "1") for output in outputs)
    return with_gold([sentence.record for sentence in sample], records_in(text))


def random_edit(rng, rules, busy, labels):
    rule, other = rng.choice(busy), rng.choice(rules.rules)
    peer = rng.choice(
        [peer for peer in rules.rules if peer.stage == rule.stage and peer is not rule] or [other]
    )
    name = rng.choice(sorted({name for rule in busy for name in rule.pattern.list_names}))
    setting = rng.choice(sorted(rules.choices))
    removed = " ".join(rng.sample(sorted(rules.lists[name]), len(rules.lists[name]) // 2))
    return rng.choice(
        [
            f'disable = ["{rule.id}"]',
            format_rule({"id": rule.id, rng.choice(["before", "after"]): peer.id}),
            format_rule({"id": peer.id, "before": rule.id}),
            format_rule({"id": rule.id, "stage": other.stage}),
            format_rule({"id": rule.id, "do": ["note it edited"]}),
            format_rule({"id": rule.id, "match": f"({rule.match}) !$ @{rng.choice(labels)}"}),
            format_rule({"id": rule.id, "match": f"{rule.match} | {rng.choice(labels)}"}),
            format_rule({"id": rule.id, "match": rule.match.replace("@", f"@{rng.choice(labels)}|", 1)}),
            format_rule({"id": rule.id, "match": re.sub(r" !\S+ [^\s()\[\]]+(?= |$)", "", rule.match)}),
            format_rule({"id": "new", "stage": other.stage, "match": rule.match, "do": ["note it edited"]}),
            f"[lists]\n{name} = {{ add = {rng.sample(labels, 8)}, remove = '''{removed} ''' }}",
            f'[settings]\n{setting} = "{rng.choice(rules.choices[setting])}"',
        ]
    )


@pytest.mark.parametrize("name", ["default", "ccg"])
def test_an_update_always_equals_a_full_run(sample, name):
    rng, rules = random.Random(5), load_rules(name)
    bare = "\n".join(format_tree(stripped(sentence.parse())) for sentence in sample[:3])
    sentences = [*sample[::3], *with_gold(records_in(bare))]
    labels = sorted({node.label for s in sentences for node in s.parse().nodes() if node.label.isalpha()})
    run = run_of(rules, sentences)
    busy, converted, changed = [rule for rule in rules.rules if run.fired_in(rule.id)], 0, 0
    for _ in range(20):  # each edit also takes back the one before it
        edit = random_edit(rng, rules, busy, labels)
        before, run = run, run.updated(Converter(extending(name, edit)))
        assert results(run) == results(CorpusRun(rules.target).updated(run.converter, sentences)), edit
        converted += len(run.converted)
        changed += len(compare_runs(before, run).changed)
    assert 0 < changed < converted < 20 * len(sentences)


def test_only_what_an_edit_can_affect_is_converted(sample, small_text):
    run = run_of(parse_rules(small_text), sample)
    assert not run.updated(Converter(parse_rules(small_text + "# a comment"))).converted
    edited = run.updated(Converter(parse_rules(small_text.replace("PVT", "SER"))))
    assert edited.converted == run.fired_in("pivot") != []


def test_edited_added_and_broken_sentences(sample, small):
    run = run_of(small, sample[:5])
    sentences = [sample[9], *sample[1:5], *with_gold(records_in("(IP (VV 来) ())", "ctb", "bad.mrg"))]
    updated = run.updated(run.converter, sentences)
    assert (updated.converted, updated.outcomes[5].error.file) == ([0, 5], "bad.mrg")
    assert results(updated) == results(run_of(small, sentences))
    assert results(updated.updated(run.converter, sample[:2])) == results(run)[:2]


def test_new_function_tag_rules_convert_bare_trees_again(sample):
    sentences = [sample[0], *with_gold(records_in(format_tree(stripped(sample[0].parse()))))]
    tags = load_rules("function-tags")
    off = extending("function-tags", f"disable = {[rule.id for rule in tags.rules]}")
    paper = load_rules("paper")
    run = run_of(paper, sentences)
    assert [
        change.sentence for change in compare_runs(run, run.updated(Converter(paper, tags=off))).changed
    ] == [1]


def test_a_cancelled_update_leaves_the_run_usable(sample, small):
    def cancel(done, total):
        raise Cancelled

    run, other = run_of(small, sample), Converter(load_rules("paper"))
    with pytest.raises(Cancelled):
        run.updated(other, progress=cancel)
    assert results(run.updated(other)) == results(CorpusRun().updated(other, sample))


def test_workers_give_the_same_run(sample, small, monkeypatch):
    expected = results(run_of(small, sample))
    monkeypatch.setattr("treestudio.pipeline.workers.SMALL_INPUT", 10)
    assert results(CorpusRun().updated(Converter(small), sample, jobs=1, local=False)) == expected


def test_a_runaway_rule_stops_the_run_and_is_named(sample, small_text, monkeypatch):
    monkeypatch.setattr("treestudio.query.compiler.MAX_STEPS", 50)
    rules = parse_rules(small_text.replace('"/-SBJ/"', '"__ .. (__ ,, (__ .. RUNAWAY))"'))
    with pytest.raises(TreeStudioError, match="rule subject"):
        run_of(rules, sample)


def test_scores_are_those_of_eval(sample):
    run, stb = run_of(load_rules("paper"), sample), StbScores()
    for sentence in sample:
        stb.add(compare_sentences(sentence.gold_stb(), run.converter.to_stb(sentence.parse()).output))
    assert (run.overall, run.labels) == (stb.overall, stb.labels)

    sentences, ccg = own_output_as_gold(load_rules("ccg"), sample[:15]), CcgScores()
    run = run_of(extending("ccg", 'disable = ["head.verb"]'), sentences)
    for sentence in sentences:
        ccg.add(compare_derivations(sentence.gold_ccg(), run.converter.to_ccg(sentence.parse()).output))
    assert run.overall == ccg.overall
    assert run.overall.f1 < 100


def test_an_edit_shows_in_changes_confusions_and_blame(sample, small, small_text):
    sentences = own_output_as_gold(small, sample)
    old = run_of(small, sentences)
    new = old.updated(Converter(parse_rules(small_text.replace("PVT", "COO"))))
    changes, places = compare_runs(old, new), old.fired_in("pivot")
    assert ([change.sentence for change in changes.worse], changes.better) == (places, [])
    assert changes.gain < 0
    assert set(list(changes.labels)[:2]) == {"PVT", "COO"}
    assert {(*error[:3], error.rule) for _, error in new.errors()} == {("mislabelled", "PVT", "COO", "pivot")}

    records = {record.rule: record for record in blame(new)}
    assert records["pivot"].wrong == records["pivot"].fired == new.confusion["PVT", "COO"]
    assert records["pivot"].wrong_examples == tuple(places)
    assert (records["subject"].wrong, records["adverb"].status) == (0, "off")

    sentence = sentences[places[0]]
    before, after = (run.converter.to_stb(sentence.parse()) for run in (old, new))
    (gone,), (come,) = differing_nodes(before.output, after.output)
    assert (before.output.nodes()[gone].link, after.output.nodes()[come].link) == ("PVT", "COO")
    assert score(after, sentence.gold_stb()).errors[0].output_node == come


def test_silent_rules_are_told_apart(small, tree):
    records = {r.rule: r for r in blame(run_of(small, with_gold(records_in(format_tree(tree)))))}
    assert (records["agent"].status, records["agent"].shadowed_by) == ("shadowed", ("subject",))
    assert (records["noun"].status, set(records["noun"].shadowed_by)) == ("shadowed", {"subject", "verb"})
    assert records["pivot"].status == "never"


@pytest.mark.parametrize(("name", "removed"), [("paper", "pattern.pivot"), ("ccg", "head.verb")])
def test_a_removed_rule_is_proposed_again_from_the_gold_it_got_right(sample, name, removed):
    sentences = own_output_as_gold(load_rules(name), sample if name == "paper" else sample[:12])
    run = run_of(extending(name, f'disable = ["{removed}"]'), sentences)
    best = suggest(run)[0]
    mended = run.updated(Converter(best.rules))
    assert best.mended - best.caused >= 0.8 * len(list(run.errors())) > 0
    assert compare_runs(run, mended).gain == pytest.approx(best.gain)


def test_a_widened_rule_converts_only_where_it_wins_also_in_a_worker(monkeypatch):
    trees = ["(IP-Q (NP (NN 书)) (VP (VV 来)))", "(IP-Q (NP (NN 书)) (VP (VA 好)))", "(IP-Q (VP (VA 好)))"]
    sentences = with_gold(records_in("\n".join(trees)))

    def rules(match):
        first = {"id": "first", "stage": "a", "match": "VA > (VP !$ @NP)", "do": ["make it adv"]}
        second = {"id": "second", "stage": "a", "match": match, "do": ["make it prd"]}
        return parse_rules(f"version = 1\n{format_rule(first)}\n{format_rule(second)}")

    run, wider = run_of(rules("VC > VP"), sentences), rules("/^V[AC]/{!role} > VP")
    expected = results(run_of(wider, sentences))
    monkeypatch.setattr("treestudio.pipeline.workers.SMALL_INPUT", 0)
    for local in (True, False):
        updated = run.updated(Converter(wider), jobs=1, local=local)
        assert (updated.converted, results(updated)) == ([1], expected)
