"""A sparse cloud breaks no crowns into more trees."""

import numpy as np
import pytest

from crowncut.core.base.job import Job
from crowncut.core.base.points import Returns
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings


@pytest.mark.parametrize("plot", ["stems/Chablais3", "conifer/TEAK_052"])
def test_one_point_a_square_metre_gives_no_more_trees_and_a_note(real_data, plot):
    full = read_cloud(real_data / "plots" / plot / "cloud.laz", Job()).returns
    count = round(np.ptp(full.x) * np.ptp(full.y))
    rows = np.sort(np.random.default_rng(0).choice(len(full), count, replace=False))
    columns = (full.x, full.y, full.z, full.classification, full.withheld)
    job = Job()
    found = delineate(Returns(*(column[rows] for column in columns)), Settings(), job).trees
    assert 0 < len(found) <= 1.1 * len(delineate(full, Settings(), Job()).trees)
    assert any("small trees are missed" in note.text for note in job.notes)
