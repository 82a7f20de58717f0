"""Every command: its name, and one line of help. Its code is `cli/<name>.py`, imported only when used."""

from treestudio.i18n import tr_later

COMMANDS = {
    "convert": tr_later("convert trees to STB, CCG or another notation"),
    "eval": tr_later("score a file against gold: STB, CCG or bracketed"),
    "check": tr_later("validate any supported file"),
    "search": tr_later("find nodes with a Tregex pattern"),
    "render": tr_later("draw a sentence as SVG, PNG or PDF"),
    "rules": tr_later("show, test, explain and compare rule sets"),
    "lexicon": tr_later("list the CCG lexicon and its statistics"),
    "train": tr_later("train a parser on a treebank"),
    "parse": tr_later("parse text, one sentence a line"),
    "compare": tr_later("compare three ways from text to STB on your data"),
    "spr": tr_later("measure structure preference relations"),
    "topics": tr_later("mark topics and subjects"),
}
