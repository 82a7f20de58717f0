import pytest

from treestudio.ccg import dependencies
from treestudio.formats.auto import format_derivation, parse_auto

# Each: a tree, dependencies that it must have, and some that it must not.
CASES = {
    "object relative, from its trace": (
        "(NP (CP (WHNP-1 (-NONE- *OP*)) (CP (IP (NP-SBJ (PN 他)) (VP (VV 淘) (NP-OBJ (-NONE- *T*-1))))"
        " (DEC 的))) (NP (NN 书)))",
        "淘1他 淘2书",
        "",
    ),
    "object relative, from frames": (
        "(NP (CP (IP (NP (PN 他)) (VP (VV 买))) (DEC 的)) (NP (NN 书)))",
        "买1他 买2书",
        "",
    ),
    "subject relative": (
        "(NP (CP (IP (VP (VV 买) (NP-OBJ (NN 书)))) (DEC 的)) (NP (NN 人)))",
        "买1人 买2书",
        "",
    ),
    "relative without 的": ("(NP (CP (IP (VP (VV 获) (NP-OBJ (NN 奖))))) (NP (NN 作品)))", "获1作品", ""),
    "gapless 的": (
        "(NP (CP-APP (IP (NP-SBJ (PN 他)) (VP (VV 买))) (DEC 的)) (NP (NN 消息)))",
        "买1他 的1消息",
        "买2消息",
    ),
    "a gap in each conjunct, under a modal": (
        "(NP (CP (IP (NP-SBJ (PN 他)) (VP (VV 想) (VP (VP (VV 买)) (CC 并) (VP (VV 读)))))"
        " (DEC 的)) (NP (NN 书)))",
        "买1他 读1他 买2书 读2书 想2买 想2读",
        "",
    ),
    "a gap under a control verb with *PRO* and no trace": (
        "(NP (CP (IP (NP-SBJ (PN 我)) (VP (VV 想) (IP-OBJ (NP-SBJ (-NONE- *PRO*)) (VP (VV 买)))))"
        " (DEC 的)) (NP (NN 书)))",
        "买1我 买2书",
        "",
    ),
    "an object gap in a reported clause, with no trace": (
        "(NP (CP (IP (NP-SBJ (PN 我)) (VP (VV 认为) (IP-OBJ (NP-SBJ (PN 他)) (VP (VV 买)))))"
        " (DEC 的)) (NP (NN 书)))",
        "买1他 买2书",
        "",
    ),
    "a subject gap in a reported clause, with no trace": (
        "(NP (CP (IP (NP-SBJ (PN 我)) (VP (VV 认为) (IP-OBJ (VP (VA 合适))))) (DEC 的)) (NP (NN 人)))",
        "认为1我 合适1人",
        "",
    ),
    "a verb of naming is a pivot verb": (
        "(IP (NP-SBJ (PN 我)) (VP (VV 称) (NP-OBJ (PN 他)) (IP (VP (VC 为) (NP-PRD (NN 老师))))))",
        "为1他",
        "",
    ),
    "a pivot bracketed as a series": (
        "(IP (NP (PN 我)) (VP (VP (VV 劝) (NP (PN 他))) (VP (VV 去))))",
        "劝1我 去1他",
        "去1我",
    ),
    "a fronted object, from its trace": (
        "(IP (NP-SBJ (PN 他)) (VP (NP-FOC-1 (NN 饭)) (ADVP (AD 也)) (VP (VV 淘) (NP-OBJ (-NONE- *T*-1)))))",
        "淘1他 淘2饭",
        "",
    ),
    "a fronted object, from frames": (
        "(IP (NP-SBJ (PN 他)) (VP (NP-FOC (NN 饭)) (ADVP (AD 也)) (VP (VV 吃))))",
        "吃1他 吃2饭",
        "",
    ),
    "a headless possessive": (
        "(IP (NP-SBJ (NN 书)) (VP (VC 是) (NP-PRD (DNP (NP (PN 我)) (DEG 的)))))",
        "是2的 的1我",
        "是2我",
    ),
    "conjoined adverbs": (
        "(VP (ADVP (ADVP (AD 认真)) (PU 、) (ADVP (AD 仔细))) (VP (VV 检查)))",
        "认真2检查 仔细2检查",
        "",
    ),
    "objects with quantities, beside their verb": (
        "(IP (NP-SBJ (PN 他)) (VP (VV 买) (VP (VP (NP-OBJ (NN 米)) (QP (CD 三) (CLP (M 斤)))) (CC 和)"
        " (VP (NP-OBJ (NN 油)) (QP (CD 两) (CLP (M 瓶)))))))",
        "买2米 买2油",
        "三1他",
    ),
    "把": (
        "(IP (NP-SBJ (PN 他)) (VP (BA 把) (IP-OBJ (NP-SBJ (NN 书)) (VP (VV 卖) (AS 了)))))",
        "卖1他 卖2书",
        "卖1书 卖2他",
    ),
    "把 with no gap": (
        "(IP (NP-SBJ (PN 这)) (VP (BA 把) (IP-OBJ (NP-SBJ (PN 他)) (VP (VA 累) (AS 了)))))",
        "累1他",
        "累1这",
    ),
    "long 被": (
        "(IP (NP-SBJ (NN 书)) (VP (LB 被) (IP-OBJ (NP-SBJ (PN 他)) (VP (VV 卖) (AS 了)))))",
        "卖1他 卖2书",
        "卖1书 卖2他",
    ),
    "short 被": ("(IP (NP-SBJ (PN 他)) (VP (SB 被) (VP (VV 打))))", "打2他", "打1他"),
    "short 被 with no gap is not control": (
        "(IP (NP-SBJ (PN 他)) (VP (SB 被) (VP (VV 拿走) (NP-OBJ (NN 书)))))",
        "拿走2书",
        "拿走1他",
    ),
    "pivot": (
        "(IP (NP-SBJ (PN 我)) (VP (VV 劝) (NP-OBJ (PN 他)) (IP (NP-SBJ (-NONE- *PRO*)) (VP (VV 去)))))",
        "劝1我 劝2去 劝3他 去1他",
        "去1我",
    ),
    "promise": ("(IP (NP-SBJ (PN 我)) (VP (VV 答应) (NP-OBJ (PN 他)) (IP (VP (VV 去)))))", "去1我", "去1他"),
    "a dropped subject is not controlled": (
        "(IP (NP-SBJ (PN 我)) (VP (VV 说) (IP-OBJ (VP (VV 下雨)))))",
        "说2下雨",
        "下雨1我",
    ),
    "topic": (
        "(IP (NP-TPC-1 (NN 书)) (NP-SBJ (PN 他)) (VP (VV 买) (NP-OBJ (-NONE- *T*-1))))",
        "买1他 买2书",
        "",
    ),
    "each conjunct gets a line": (
        "(IP (NP-SBJ (NN 猫) (CC 和) (NN 狗)) (VP (ADVP (AD 都)) (VP (VP (VV 跑)) (PU ，) (VP (VV 叫)))))",
        "跑1猫 跑1狗 叫1猫 叫1狗 都2跑 都2叫",
        "",
    ),
    "a preposition's slots": (
        "(IP (NP-SBJ (PN 他)) (VP (PP (P 在) (NP (NN 家))) (VP (VV 睡))))",
        "在2睡 在3家 睡1他",
        "在1他",
    ),
    "argument cluster": (
        "(VP (VP (VV 买) (NP (NN 书)) (QP (CD 三) (CLP (M 本)))) (CC 和)"
        " (VP (NP (NN 笔)) (QP (CD 两) (CLP (M 支)))))",
        "买3书 买3笔 买2三 买2两",
        "",
    ),
    "argument cluster with a subject": (
        "(IP (NP-SBJ (PN 他)) (VP (VP (VV 买) (NP-OBJ (NN 书)) (QP-EXT (CD 三) (CLP (M 本)))) (CC 和)"
        " (VP (NP-OBJ (NN 笔)) (QP-EXT (CD 两) (CLP (M 支))))))",
        "买1他 买2三 买2两 买3书 买3笔",
        "买1三 买1两 买2他",
    ),
    "TCT object relative": ("[np-2 [dj-1 他/rN 买/v ] 的/uJDE 书/n ]", "买1他 买2书", ""),
    "TCT 把": ("[dj-1 他/rN [vp-1 [pp-0 把/p 书/n ] [vp-0 卖/v 了/uA ] ] ]", "卖1他 卖2书", "卖1书"),
    "TCT 被": ("[dj-1 书/n [vp-1 [pp-0 被/p 他/rN ] [vp-0 卖/v 了/uA ] ] ]", "卖1他 卖2书", "卖1书"),
    "TCT pivot": ("[dj-1 我/rN [vp-0 劝/v 他/rN 去/v ] ]", "去1他", "去1我"),
    "TCT series is no pivot": (
        "[dj 我/rN [vp-LW [vp 上/v 街/n ] [vp 买/v 书/n ] ] ]",
        "买1我 上3街",
        "买1街",
    ),
}


@pytest.mark.parametrize(("tree", "present", "absent"), CASES.values(), ids=CASES)
def test_who_does_what(derive, relations, tree, present, absent):
    derivation = derive(tree)
    found = relations(derivation)
    assert found >= set(present.split())
    assert not found & set(absent.split())
    assert relations(parse_auto(format_derivation(derivation))) == found


def test_long_range_dependencies_are_marked(derive):
    relative = dependencies(derive(CASES["object relative, from frames"][0]))
    assert [(d.slot, d.long_range) for d in relative if d.functor == 1] == [(1, ""), (2, "U")]
    pivot = dependencies(derive(CASES["pivot"][0]))
    assert [(d.functor, d.argument, d.long_range) for d in pivot if d.long_range] == [(3, 2, "B")]


def test_a_files_own_indices_are_used(relations):
    derivation = parse_auto(
        r"(<T S[dcl] 1 2> (<L NP PRP PRP we NP>) (<T S[dcl]\NP 0 2> "
        r"(<L (S[dcl]\NP)/(S[b]\NP) MD MD can (S[dcl]\NP_7)/(S[b]_8\NP_7:B)_8>) "
        r"(<L S[b]\NP VB VB go S[b]\NP_9>) ) )"
    )
    assert relations(derivation) == {"can1we", "can2go", "go1we"}
