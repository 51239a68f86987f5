import random

import pytest

from crowncut.core.errors import InputError
from crowncut.core.io.allometry_file import allometry_text, read_allometry
from crowncut.core.io.settings_file import read_settings, settings_text
from crowncut.core.settings import Settings
from crowncut.core.trees.allometry import shipped

FILES = [
    (read_settings, settings_text(Settings())),
    (read_allometry, allometry_text(shipped("indomalaya"))),
]


@pytest.mark.parametrize(("read", "text"), FILES, ids=["settings", "allometry"])
def test_a_file_reads_the_same_in_any_encoding_and_is_refused_if_cut(tmp_path, read, text):
    path, rng = tmp_path / "f.json", random.Random(0)
    path.write_bytes(text.encode())
    expected = read(path)
    for encoding in ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"] * 20:
        saved = text.replace("\n", rng.choice(["\r\n", "\r", "\n\n"])).strip().encode(encoding)
        path.write_bytes(saved)
        assert read(path) == expected
        path.write_bytes(saved[: rng.randrange(len(saved) - 2)])
        with pytest.raises(InputError, match="is not a CrownCut"):
            read(path)
