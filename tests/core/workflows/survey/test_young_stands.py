import pytest

from crowncut.core.base.job import Job
from crowncut.core.io.clouds.simulated import write_scan
from crowncut.core.pipeline import delineate as in_memory
from crowncut.core.settings import Settings
from crowncut.core.workflows.single_file import read_source


@pytest.fixture(scope="module")
def cloud(scan, planting, tmp_path_factory):
    """A planting over several blocks, with old trees along one side."""
    old = [(50, y, 22, 3.5, 8, 1) for y in range(5, 55, 8)]
    path = tmp_path_factory.mktemp("young") / "young.laz"
    write_scan(path, scan(*planting((1.5, 3.5), count=20), *old, size=56, density=25), Job())
    return path


def test_blocks_give_the_young_trees_of_the_pipeline_in_memory(delineate, cloud):
    settings = Settings(tile_size=30, min_height=1)
    trees = in_memory(read_source(cloud, Job()).cloud.returns, settings, Job()).trees
    assert len(trees) > 360
    assert delineate(cloud, "--min-height", 1).trees() == dict(
        zip(map(tuple, trees.top.round(2)), trees.columns["crown_area"])
    )


def test_a_survey_names_the_least_crown_if_that_dropped_every_tree(delineate, cloud, capsys):
    delineate(cloud, "--min-crown-area", 500)
    assert "less than 500 m². Lower MIN_CROWN_AREA" in capsys.readouterr().err
