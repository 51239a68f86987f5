import laspy
import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException, QgsVectorLayer


def trees(path):
    rows = QgsVectorLayer(str(path)).getFeatures()
    return {row["tree_id"]: (row["height"], row["crown_area"]) for row in rows}


@pytest.mark.parametrize(
    ("algorithm", "settings"),
    [
        ("delineatetrees", {}),
        ("delineatetrees", {"METHOD": "graphmerge"}),
        ("segmentmcrc", {}),
        ("segmenthwt", {}),
    ],
)
def test_unsaved_edits_are_used_and_trees_keep_their_ids(
    run, sample_laz, tmp_path, algorithm, settings
):
    first = run(algorithm, INPUT=sample_laz, TOPS=tmp_path / "a.gpkg", **settings)["TOPS"]
    before, layer = trees(first), QgsVectorLayer(first)
    deleted, moved, copied = sorted(layer.getFeatures(), key=lambda row: row["crown_area"])[-3:]

    def beside(top, east):
        place = QgsGeometry(top.geometry())
        place.translate(east if place.asPoint().x() < layer.extent().center().x() else -east, 0)
        return place

    copy = QgsFeature(copied)
    copy.setGeometry(beside(copied, 2.2))
    layer.startEditing()
    assert layer.deleteFeature(deleted.id()) and layer.addFeature(copy)
    assert layer.changeGeometry(moved.id(), beside(moved, 1.0))
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("TOPS", "CROWNS")}
    run(algorithm, INPUT=sample_laz, PRIORS=layer, POINTS=tmp_path / "p.laz", **outputs, **settings)
    layer.rollBack()
    after, kept = trees(outputs["TOPS"]), sorted(set(before) - {deleted["tree_id"]})
    assert sorted(after) == [*kept, kept[-1] + 1]
    assert trees(outputs["CROWNS"]) == after
    assert np.unique(laspy.read(tmp_path / "p.laz").treeID).tolist() == [0, *sorted(after)]
    assert all(after[tree][0] == before[tree][0] for tree in kept)
    assert np.mean([after[tree] == before[tree] for tree in kept]) > 0.6


def test_the_tops_are_not_overwritten_by_their_own_correction(run, sample_laz, tmp_path):
    tops = run("delineatetrees", INPUT=sample_laz, TOPS=tmp_path / "a.gpkg")["TOPS"]
    with pytest.raises(QgsProcessingException, match="inputs are never overwritten"):
        run("delineatetrees", INPUT=sample_laz, PRIORS=tops, TOPS=tops)


def test_an_empty_layer_of_tops_gives_no_trees_and_says_so(run, sample_laz, tmp_path):
    empty = QgsVectorLayer("Point?crs=EPSG:32632&field=tree_id:integer", "none", "memory")
    for algorithm in ("delineatetrees", "segmentmc"):
        assert not trees(
            run(algorithm, INPUT=sample_laz, PRIORS=empty, TOPS=tmp_path / "t.gpkg")["TOPS"]
        )
        assert "none has no top for" in run.log
