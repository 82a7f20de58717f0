import pytest

from treestudio.workspace import Workspace

TREES = [
    "(IP (NP-SBJ (PN 我)) (VP (VV 喝) (NP-OBJ (NN 茶))) (PU 。))",
    "(IP (NP-SBJ (NN 小猫)) (VP (ADVP (AD 正在)) (VP (VV 睡觉))) (PU 。))",
    "(IP (NP-SBJ (PN 他)) (VP (VV 写) (NP-OBJ (NN 信))) (PU 。))",
]


@pytest.fixture
def treebank(tmp_path):
    """A release-like file: GBK, markup, Windows line ends, and trees over several lines."""
    body = "".join(
        f"<S ID={number}>\n( {tree.replace(' (VP', chr(10) + '   (VP', 1)} )\n</S>\n"
        for number, tree in enumerate(TREES, 1)
    )
    path = tmp_path / "语料 一.fid"
    path.write_bytes(
        f"<DOC>\n<HEADLINE>今天的三个句子</HEADLINE>\n{body}</DOC>\n".replace("\n", "\r\n").encode("gbk")
    )
    return path


@pytest.fixture
def opened(tmp_path):
    """Opens a workspace with a recovery folder. `crash=` first drops one as a killed process would."""
    made = []

    def open_(*paths, crash=None):
        if crash is not None:
            crash.unsaved.close()
        workspace = Workspace(tmp_path / "recovery")
        made.append(workspace)
        workspace.open(paths)
        return workspace

    yield open_
    for workspace in made:
        workspace.unsaved.close()
