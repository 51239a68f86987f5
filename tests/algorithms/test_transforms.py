import json

import pytest
from qgis.core import QgsProcessingException


def test_polygons_that_have_no_place_in_the_clouds_crs_are_refused(run, sample_laz, tmp_path):
    ring = [(99, 0), (99.1, 0), (99, 0.1), (99, 0)]  # A quarter of the globe from UTM zone 32.
    mask = tmp_path / "far.geojson"
    mask.write_text(json.dumps({"type": "Polygon", "coordinates": [ring]}))
    with pytest.raises(QgsProcessingException, match="far cannot be transformed from EPSG:4326"):
        run("segmentwatershed", INPUT=sample_laz, MASK=mask, TOPS="memory:")
