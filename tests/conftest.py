import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def real_data():
    """The folder of real treebank files, which are licensed and so not part of the project."""
    beside = Path(__file__).resolve().parents[2] / "shared" / "data"
    folder = Path(os.environ.get("TREESTUDIO_DATA", beside))
    if not folder.is_dir():
        pytest.skip("no real treebank data")
    return folder


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Keeps the parser that is learnt from the sample out of the user's own cache folder."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TREESTUDIO_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield
