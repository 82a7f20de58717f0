import shutil
import subprocess
import sys

import pytest
from lxml import etree
from PySide6.QtGui import QImage

from treestudio import export
from treestudio.columns import display_width
from treestudio.errors import TreeStudioError
from treestudio.export import latex
from treestudio.export.text import to_text
from treestudio.formats.auto import parse_auto
from treestudio.layout import Options
from treestudio.pipeline import Converter
from treestudio.trees import parse_tree

pytestmark = pytest.mark.usefixtures("qapp")

TREE = "(IP (NP-TPC-1 (NN 人口)) (NP-SBJ (PN 我们)) (VP (VV 统计) (NP-OBJ (-NONE- *T*-1))) (PU 。))"
AWKWARD = ["<b>&amp;", "100%", "$x_1^2$", "\\input{a}", "#~", "[a]", "a,b=c", "--", '"', "𠮷"]


def all_views(text):
    tree, converter = parse_tree(text), Converter()
    return [tree, converter.to_stb(tree, "ctb").output, converter.to_ccg(tree, "ctb").output]


def awkward_tree():
    return f"(IP (NP-SBJ {' '.join(f'(NN {word})' for word in AWKWARD)}) (VP (VV 来)))"


def pdf_text(path):
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout.decode()


def test_words_stay_text_in_svg():
    for model in all_views(awkward_tree()):
        svg = etree.fromstring(export.render(model, ".svg"))
        assert set(AWKWARD) <= {text.text for text in svg.iter("{*}text")}


def test_chinese_in_a_png_is_not_a_row_of_boxes():
    first, second = (QImage.fromData(export.render(parse_tree(f"(NN {word})"), ".png")) for word in "猫狗")
    assert first.size() == second.size() and first.width() > 100
    assert first != second


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler")
def test_chinese_can_be_copied_from_a_pdf(tmp_path):
    for model in all_views(TREE):
        export.save(model, tmp_path / "句子.pdf")
        assert all(word in pdf_text(tmp_path / "句子.pdf") for word in model.words())


@pytest.mark.skipif(not (shutil.which("xelatex") and shutil.which("pdftotext")), reason="needs XeLaTeX")
def test_latex_of_all_views_compiles_and_keeps_the_words(tmp_path):
    halves = [f"(NP {' '.join(f'(NN {word})' for word in AWKWARD[start::2])})" for start in (0, 1)]
    models = [*all_views(TREE), *all_views(awkward_tree()), *map(parse_tree, halves)]
    (tmp_path / "all.tex").write_text(latex.document(models, Options(dependencies=True)), encoding="utf-8")
    run = subprocess.run(
        ["xelatex", "-interaction=nonstopmode", "all.tex"], cwd=tmp_path, capture_output=True
    )
    if b".sty' not found" in run.stdout or b".cls' not found" in run.stdout:
        pytest.skip("needs the ctex, forest and standalone packages")
    assert run.returncode == 0, run.stdout.decode(errors="replace")[-2000:]
    text = pdf_text(tmp_path / "all.pdf")
    assert text.count("统计") == 3
    assert text.count("\\input{a}") >= 4


def test_a_tree_that_fits_a_page_is_written_in_forest():
    text = latex.to_latex(parse_tree(TREE))
    assert text.startswith("\\begin{forest}") and "\\draw[->" in text


def test_a_text_tree_is_aligned_by_display_width():
    assert to_text(parse_tree("(IP (NP (NR 张三丰)) (VP (VV 练) (NN 剑)))")).splitlines() == [
        "       IP",
        "   +---+---+",
        "   NP      VP",
        "   |     +-+-+",
        "   NR    VV  NN",
        " 张三丰  练  剑",
    ]
    assert display_width("é中") == 3


def test_a_text_proof_is_aligned_by_display_width():
    proof = parse_auto(r"(<T S 1 2> (<L NP NN NN 小鸟 NP>) (<L S\NP VV VV 飞 S\NP>) )")
    assert to_text(proof).splitlines() == ["小鸟   飞", "----  ----", " NP   S\\NP", "---------<", "    S"]


def test_an_unknown_suffix_lists_the_known_ones(tmp_path):
    with pytest.raises(TreeStudioError, match=r"\.svg, \.png"):
        export.save(parse_tree(TREE), tmp_path / "tree.bmp")
    assert not list(tmp_path.iterdir())


def test_latex_and_text_need_no_qt():
    code = (
        "import sys; from treestudio import export, trees; tree = trees.parse_tree('(NP (NN a))');"
        "export.render(tree, '.tex'); export.render(tree, '.txt'); sys.exit('PySide6' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
