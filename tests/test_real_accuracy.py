"""The default method keeps its F1 on the real plots, as the independent score.py counts it."""

import runpy

import pytest

from crowncut.cli import main
from crowncut.core.base.job import Job
from crowncut.core.io.clouds.read import read_cloud
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings

# Each floor is about 0.03 under the F1 that the shipped weights gave when it was set. They were
# fitted on these plots, so that is a little above the cross-validated F1 of the benchmark pages.
FLOORS = {
    "broadleaf": 0.58,
    "conifer": 0.415,
    "conifer --outline rounded": 0.46,
    "conifer --imagery {plot}/rgb.tif": 0.68,
    "open": 0.48,
    "points": 0.785,
    "stems": 0.70,
}


@pytest.fixture(scope="module")
def scorer(real_data):
    """The functions of score.py, which lies beside the plots' folder."""
    pytest.importorskip("shapely", minversion="2", reason="score.py needs shapely 2")
    script = real_data.parent / "score.py"
    if not script.is_file():
        pytest.skip(f"no score.py beside {real_data}")
    return runpy.run_path(str(script))


@pytest.mark.parametrize("case", FLOORS)
def test_auto_keeps_its_f1_on_a_set_of_real_plots(case, real_data, scorer, tmp_path):
    counts, (plot_set, *flags) = [], case.split()
    for plot in sorted((real_data / "plots" / plot_set).iterdir()):
        results = tmp_path / plot.name
        words = [plot / "cloud.laz", "-o", results, *(flag.format(plot=plot) for flag in flags)]
        assert main(["delineate", *map(str, words), "--quiet"]) == 0
        counts.append(scorer["score_plot"](plot, results))
    assert scorer["summarise"](counts)["f1"] >= FLOORS[case]


def test_tops_that_the_run_found_itself_on_a_sparse_cloud_raise_no_warning(real_data):
    job = Job()
    delineate(read_cloud(real_data / "unlabelled/Topography.laz", Job()).returns, Settings(), job)
    assert not [note.text for note in job.notes if note.warning]
