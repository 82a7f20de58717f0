import pytest

from treestudio.parsing import Parser, read_treebank
from treestudio.paths import SAMPLE_TREES


@pytest.fixture(scope="session")
def treebank():
    return read_treebank(SAMPLE_TREES)


@pytest.fixture(scope="session")
def parser(treebank):
    return Parser.train(treebank)
