from treestudio import stb
from treestudio.evaluation import StbScores, compare_sentences
from treestudio.formats import read_records
from treestudio.rules import load_rules


def test_real_trees_convert_without_error_and_their_clauses_have_predicates(real_data):
    rules = load_rules("default")
    trees = [record.parse() for record in read_records(real_data / "ctb")]
    without_predicate = 0
    for tree in trees:
        sentence = stb.convert(tree, rules).output
        assert [p for p in stb.check(sentence, tree) if p.severity == "error"] == []
        has_verb = any(token.label.startswith("V") for token in tree.tokens())
        without_predicate += has_verb and any(
            all(part.tag != "prd" for part in clause.children) for clause in sentence.children
        )
    assert without_predicate < len(trees) / 100


def test_the_default_rules_beat_the_paper_on_the_human_annotation(real_data):
    gold_files = [real_data / "pairs" / "gold", *(real_data / "stb").glob("*.xml")]
    gold = {sentence.text(): sentence for sentence in (record.parse() for record in read_records(gold_files))}
    sources = [record.parse() for record in read_records(list(real_data.glob("[ps]*/*.mrg")))]

    def f1(name):
        rules, scores = load_rules(name), StbScores()
        for tree in sources:
            if tree.text() in gold:
                scores.add(compare_sentences(gold[tree.text()], stb.convert(tree, rules).output))
        assert scores.sentences == 31
        return scores.overall.f1

    assert f1("default") >= 93 > f1("paper") > 80
