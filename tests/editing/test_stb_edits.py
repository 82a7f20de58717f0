import random

import pytest

from treestudio.editing import components, links, words
from treestudio.errors import TreeStudioError
from treestudio.formats.stb_writer import format_sentence
from treestudio.formats.stb_xml import parse_sentence
from treestudio.stb import Element, check, update_scopes
from treestudio.stb.model import COMPONENTS, RELATIONS, SLOTS
from treestudio.trees import parse_tree


def sentence(text):
    """`sbj(他) prd(来 。)`; `|` parts clauses, `COO()` is a link, × is omitted, and 和 a conjunction."""

    def build(node):
        if node.is_tag:
            word = node.text().strip("×")
            return Element(
                "c" if word == "和" else "n" if word.isalpha() else "w" if word else "x", word=word
            )
        children = [build(child) for child in node.children if child.label != "NONE"]
        if node.label.isupper():
            return Element("cc", children, attributes={"fun": node.label})
        return Element(node.label, children)

    tokens = text.replace("(", "( ").replace(")", " )").replace("|", ") xj(").split()
    inner = " ".join(t if t == ")" else f"({t[:-1]} (NONE _)" if t[-1] == "(" else f"(_ {t})" for t in tokens)
    made = build(parse_tree(f"(ju (xj {inner}))"))
    update_scopes(made)
    return made


def written(element):
    if element.tag == "ju":
        return " | ".join(" ".join(map(written, clause.children)) for clause in element.children)
    if element.is_word and not element.children:
        return element.word or "×"
    return f"{element.link or element.tag}({' '.join(map(written, element.children))})"


def at(element, names):
    nodes = element.nodes()
    return [next(n for n, e in enumerate(nodes) if name in (e.word, e.tag, e.link)) for name in names.split()]


@pytest.mark.parametrize(
    ("before", "selected", "tag", "after"),
    [
        ("sbj(今天) prd(下雨)", "今天", "adv", "adv(今天) prd(下雨)"),
        ("sbj(att(这) 周) prd(放假)", "周", "adv", "adv(att(这) 周) prd(放假)"),
        ("sbj(学校 食堂) prd(大)", "学校", "att", "sbj(att(学校) 食堂) prd(大)"),
        ("sbj(att(今天) 天气) prd(好)", "今天", "adv", "adv(今天) sbj(天气) prd(好)"),
        ("adv(今天) sbj(天气) prd(好)", "今天", "att", "sbj(att(今天) 天气) prd(好)"),
        ("prd(请) obj(他 来 。)", "来", "prd", "prd(请) obj(他) prd(来 。)"),
        ("prd(走 了 。)", "了", "uv", "prd(走) uv(了 。)"),
        ("adv(但是) prd(走)", "但是", "cc", "cc(但是) prd(走)"),
        ("prd(在) adv(家) prd(吃)", "在", "pp", "adv(pp(在) 家) prd(吃)"),
        ("sbj(他) adv(pp(在) 家)", "在", "prd", "sbj(他) prd(在) adv(家)"),
        ("sbj(×) adv(他) prd(来)", "他", "sbj", "sbj(他) prd(来)"),
        ("prd(说) sbj(他) prd(来 。)", "他 来", "obj", "prd(说) obj(sbj(他) prd(来 。))"),
        ("sbj(他) sbj(头) prd(疼)", "头 疼", "prd", "sbj(他) prd(sbj(头) prd(疼))"),
        ("prd(编辑) SER() prd(出版)", "编辑 出版", "prd", "prd(编辑 出版)"),
        ("sbj(我 们) adv(俩) prd(去)", "们 俩", "adv", "sbj(我) adv(们 俩) prd(去)"),
        ("sbj(n(有关 主管 部门)) prd(来)", "有关", "att", "sbj(att(有关) n(主管 部门)) prd(来)"),
        ("sbj(att(sbj(本市) prd(新建) uu(的)) 桥)", "本市", "att", "sbj(att(本市) att(prd(新建) uu(的)) 桥)"),
        ("prd(读) obj(“ 新 ” 书)", "新", "att", "prd(读) obj(att(“ 新 ”) 书)"),
        ("adv(继续) obj(prd(看) obj(书))", "看", "prd", "adv(继续) prd(看) obj(书)"),
    ],
)
def test_one_key_makes_a_component_or_slot_in_its_proper_place(before, selected, tag, after):
    original = sentence(before)
    assert written(components.assign(original, at(original, selected), tag).model) == after
    assert written(original) == before


def test_nesting_makes_a_clause_inside_a_component():
    original = sentence("sbj(游泳) prd(好)")
    nested = components.assign(original, at(original, "游泳"), "prd", nest=True).model
    assert written(nested) == "sbj(prd(游泳)) prd(好)"


def test_a_slot_gives_its_word_its_class():
    original = sentence("adv(可是 ，) prd(走)")
    edit = components.assign(original, at(original, "可是"), "cc")
    assert [word.tag for word in edit.model.children[0].children[0].children] == ["c", "w"]


def test_scp_follows_the_components():
    original = sentence("prd(住) obj(三天)")
    edited = components.assign(original, at(original, "三天"), "cmp").model
    assert [e.attributes["scp"] for e in edited.nodes() if e.tag == "prd"] == ["VC"]


@pytest.mark.parametrize(
    ("before", "selected", "function", "after"),
    [
        ("prd(能) adv(不) prd(去)", "去", "SYN", "prd(能) SYN() adv(不) prd(去)"),
        ("prd(请) obj(他) SER() prd(来)", "来", "PVT", "prd(请) obj(他) PVT() prd(来)"),
        ("prd(去) SER() prd(玩)", "SER", "UNI", "prd(去) UNI() prd(玩)"),
        ("sbj(纸 、 att(红) 笔)", "笔", "COO", "sbj(纸 、 COO() att(红) 笔)"),
        ("sbj(纸 、 笔)", "、", "COO", "sbj(纸 、 COO() 笔)"),
        ("sbj(纸 pp(和) 笔)", "和", "COO", "sbj(纸 COO(和) 笔)"),
        ("prd(小) SER() cc(而) prd(美)", "而", "UNI", "prd(小) UNI(而) prd(美)"),
        ("sbj(n(诗人 李白))", "李白", "APP", "sbj(诗人 APP() 李白)"),
        ("sbj(纸 和 笔)", "和", "COO", "sbj(纸 COO(和) 笔)"),
        ("sbj(att(大) att(红) 花)", "红", "COO", "sbj(att(大) coo() att(红) 花)"),
    ],
)
def test_linking(before, selected, function, after):
    original = sentence(before)
    assert written(links.link(original, at(original, selected)[0], function).model) == after


def test_a_predicate_link_needs_two_predicates():
    original = sentence("sbj(他) prd(来)")
    with pytest.raises(TreeStudioError, match="two predicates"):
        links.link(original, at(original, "来")[0], "SER")


@pytest.mark.parametrize(
    ("before", "selected", "after"),
    [
        ("sbj(他) prd(来 ，) UNI() prd(走)", "走", "sbj(他) prd(来 ，) | sbj(×) prd(走)"),
        ("sbj(他) prd(来 ，) UNI() prd(走)", "，", "sbj(他) prd(来 ，) | sbj(×) prd(走)"),
        ("prd(有) obj(茶 ， COO() 水)", "水", "prd(有) obj(茶 ，) | obj(水)"),
        ("prd(说 ：) obj(sbj(“ 我) prd(走 ”))", "我", "prd(说 ：) | sbj(“ 我) prd(走 ”)"),
    ],
)
def test_splitting_a_clause(before, selected, after):
    original = sentence(before)
    assert written(links.split_clause(original, at(original, selected)[0]).model) == after


def test_joining_clauses_drops_the_omitted_subject():
    original = sentence("sbj(他) prd(来) | sbj(×) prd(走)")
    assert written(links.join_clauses(original, at(original, "走")[0]).model) == "sbj(他) prd(来) prd(走)"


def test_dissolving_moving_and_omitting():
    original = sentence("adv(才) prd(看) obj(att(新) 书)")
    assert written(components.dissolve(original, at(original, "新")).model) == "adv(才) prd(看) obj(新 书)"
    moved = components.reattach(original, at(original, "新"), at(original, "prd")[0]).model
    assert written(moved) == "adv(才) prd(看 新) obj(书)"
    omitted = components.insert_omitted(original, at(original, "看")[0]).model
    assert written(omitted) == "sbj(×) " + written(original)
    with pytest.raises(TreeStudioError, match="order"):
        components.reattach(original, at(original, "书"), at(original, "adv")[0])


def test_a_dynamic_word_keeps_its_structure_right():
    original = sentence("prd(看) cmp(清楚) obj(它)")
    edit = words.group(original, at(original, "看"), "←")
    assert written(edit.model) == "prd(n(看 清楚)) obj(它)"
    classed = words.set_class(edit.model, at(edit.model, "清楚"), "a").model
    assert classed.nodes()[edit.selection[0]].attributes == {"mod": "n←a2"}
    related = words.group(classed, edit.selection, "…").model
    assert related.nodes()[edit.selection[0]].attributes == {"mod": "n…a2"}
    assert written(components.dissolve(related, edit.selection).model) == "prd(看 清楚) obj(它)"


def test_merging_takes_the_next_word_and_the_link_between():
    original = sentence("prd(可) SYN() prd(见) obj(它)")
    assert written(words.merge(original, at(original, "可")).model) == "prd(可见) obj(它)"


def test_resegmenting_cannot_change_the_characters():
    original = sentence("sbj(att(北京) 大学)")
    assert written(words.resegment(original, at(original, "北京 大学"), "北京大学").model) == "sbj(北京大学)"
    with pytest.raises(TreeStudioError, match="spaces"):
        words.resegment(original, at(original, "北京"), "南京")


def test_no_sequence_of_edits_reorders_words_or_breaks_nesting_or_scp(samples):
    rng, made = random.Random(6), 0
    for original in samples["stb"]:
        current = original
        for _ in range(30):
            before, count = format_sentence(current), len(current.nodes())
            node = rng.randrange(count)
            other = min(count - 1, max(0, node + rng.randint(-5, 5)))
            nodes = rng.choice(([node], [node], [node, other]))
            function, *arguments = rng.choice(
                [
                    (components.assign, nodes, rng.choice(COMPONENTS + SLOTS)),
                    (components.assign, nodes, rng.choice(COMPONENTS + SLOTS), True),
                    (components.dissolve, nodes),
                    (components.reattach, [node], other),
                    (components.insert_omitted, node),
                    (links.link, node, rng.choice(("COO", "APP", "SER", "UNI"))),
                    (links.split_clause, node),
                    (links.join_clauses, node),
                    (words.group, nodes, rng.choice(RELATIONS)),
                    (words.merge, nodes),
                    (words.set_class, nodes, "v"),
                ]
            )
            try:
                edit = function(current, *arguments)
            except TreeStudioError as error:
                assert function is components.reattach or "order" not in error.cause
                continue
            step = (written(current), function.__name__, arguments, written(edit.model))
            assert format_sentence(current) == before
            current, made = edit.model, made + 1
            assert current.text() == original.text()
            assert not [p for p in check(current) if p.check in ("stb-nesting", "stb-scope", "stb-empty")], (
                step
            )
            assert format_sentence(parse_sentence(format_sentence(current))) == format_sentence(current)
    assert made > 800


def test_a_link_lifts_the_second_predicate_out_of_an_object():
    original = sentence("prd(要) obj(prd(看) obj(书))")
    assert written(links.link(original, *at(original, "看"), "SYN").model) == "prd(要) SYN() prd(看) obj(书)"
