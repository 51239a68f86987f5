"""A model that a release saved. Later releases must run it as it is."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)

SAMPLES = Path(__file__).parents[1] / "samples" / "0.1.0"


def test_a_stored_model_keeps_every_link_and_finds_its_trees(qgis_app, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(SAMPLES / "stages.model3"))
    assert model.validate() == (True, [])
    steps = model.childAlgorithms().values()
    assert len(steps) == 5
    for step in steps:  # QGIS passes over a value whose parameter is gone.
        known = {parameter.name() for parameter in step.algorithm().parameterDefinitions()}
        assert set(step.parameterSources()) <= known
    tops = str(tmp_path / "tops.gpkg")
    given = {"INPUT": str(SAMPLES / "plot.laz"), "crownmetrics:TOPS": tops}
    for output in model.destinationParameterDefinitions():
        given.setdefault(output.name(), QgsProcessing.TEMPORARY_OUTPUT)
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    assert model.run(given, context, feedback)[1], feedback.textLog()
    heights = [top["height"] for top in QgsVectorLayer(tops).getFeatures()]
    assert heights == pytest.approx([10, 14], abs=1.5)
