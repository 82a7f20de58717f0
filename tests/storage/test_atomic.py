import errno
import os

import pytest

from treestudio.storage import DiskFullError, ReadOnlyError, SaveError, UnencodableError, atomic_write


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "树.mrg"
    path.write_text("old")
    return path


def is_untouched(file):
    return file.read_text() == "old" and list(file.parent.iterdir()) == [file]


def test_the_file_changes_only_at_the_end(file):
    with atomic_write(file) as stream:
        stream.write("新\n")
        stream.flush()
        assert file.read_text() == "old"
    assert file.read_bytes() == "新\n".encode()


def test_an_interrupted_write_leaves_nothing(file):
    with pytest.raises(KeyboardInterrupt), atomic_write(file) as stream:
        stream.write("half")
        raise KeyboardInterrupt
    assert is_untouched(file)


def test_a_full_disk(file, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(DiskFullError), atomic_write(file) as stream:
        stream.write("new")
    assert is_untouched(file)


def test_a_read_only_file(file):
    file.chmod(0o444)
    with pytest.raises(ReadOnlyError), atomic_write(file) as stream:
        stream.write("new")
    assert is_untouched(file)


def test_a_character_beyond_the_encoding(file):
    with pytest.raises(UnencodableError, match="U\\+1F600"), atomic_write(file, "w", "gbk") as stream:
        stream.write("😀")
    assert is_untouched(file)


def test_a_missing_folder(tmp_path):
    with pytest.raises(SaveError, match="folder does not exist"), atomic_write(tmp_path / "no" / "x"):
        pass


@pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")
def test_links_and_permissions_survive(file):
    file.chmod(0o640)
    link = file.with_name("link")
    link.symlink_to(file)
    with atomic_write(link) as stream:
        stream.write("new")
    assert (link.is_symlink(), file.read_text(), file.stat().st_mode & 0o777) == (True, "new", 0o640)
