import pytest

from treestudio.formats import read_records
from treestudio.paths import SAMPLE_GOLD, SAMPLE_TCT, SAMPLE_TREES


@pytest.fixture(scope="session")
def samples():
    paths = {"ctb": SAMPLE_TREES, "tct": SAMPLE_TCT, "stb": SAMPLE_GOLD}
    return {kind: [record.parse() for record in read_records([path])] for kind, path in paths.items()}
