"""Registers the algorithms."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.assess.assess_accuracy import AssessAccuracy
from ..algorithms.assess.calibrate import Calibrate
from ..algorithms.graph_cuts.segment_mc import SegmentMc
from ..algorithms.graph_cuts.segment_mcgc import SegmentMcgc
from ..algorithms.graph_cuts.segment_mcrc import SegmentMcrc
from ..algorithms.graph_cuts.segment_mean_shift import SegmentMeanShift
from ..algorithms.graph_cuts.segment_rc import SegmentRc
from ..algorithms.graph_cuts.segment_voxel_ncut import SegmentVoxelNcut
from ..algorithms.imagery.fuse_imagery import FuseImagery
from ..algorithms.imagery.register_imagery import RegisterImagery
from ..algorithms.imagery.robust_pca import RobustPca
from ..algorithms.measure.allometric_filter import AllometricFilter
from ..algorithms.measure.area_carbon import AreaCarbon
from ..algorithms.measure.crown_metrics import CrownMetrics
from ..algorithms.measure.fit_allometry import FitAllometry
from ..algorithms.measure.tree_carbon import TreeCarbon
from ..algorithms.prepare.canopy_height_model import CanopyHeightModel
from ..algorithms.prepare.classify_ground import ClassifyGround
from ..algorithms.prepare.tree_tops import TreeTops
from ..algorithms.raster_methods.merge_crowns import MergeCrowns
from ..algorithms.raster_methods.segment_hwt import SegmentHwt
from ..algorithms.raster_methods.segment_region_growing import SegmentRegionGrowing
from ..algorithms.raster_methods.segment_watershed import SegmentWatershed
from ..algorithms.start.delineate_trees import DelineateTrees
from ..algorithms.start.sample_forest import SampleForest
from ..core.version import VERSION
from .dependencies import missing_libraries_message
from .styles import Styler

ICON = Path(__file__).parents[1] / "icons" / "crowncut.svg"

ALGORITHMS = (
    DelineateTrees,
    SampleForest,
    ClassifyGround,
    CanopyHeightModel,
    TreeTops,
    RobustPca,
    FuseImagery,
    RegisterImagery,
    SegmentMc,
    SegmentRc,
    SegmentMcrc,
    SegmentMcgc,
    SegmentMeanShift,
    SegmentVoxelNcut,
    SegmentWatershed,
    SegmentHwt,
    SegmentRegionGrowing,
    MergeCrowns,
    CrownMetrics,
    AllometricFilter,
    FitAllometry,
    TreeCarbon,
    AreaCarbon,
    AssessAccuracy,
    Calibrate,
)


class CrownCutProvider(QgsProcessingProvider):
    """The CrownCut branch of the toolbox."""

    def id(self) -> str:
        return "crowncut"

    def name(self) -> str:
        return "CrownCut"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def warningMessage(self) -> str:
        """QGIS shows this at the top of each dialog."""
        return self.setup_problem(load=False)

    def setup_problem(self, *, load: bool) -> str:
        """Which libraries are missing and how to get them; empty if none. `load` tries each."""
        return missing_libraries_message(load=load)

    def styler(self, output: str) -> Styler:
        """What styles the layer of this output when it loads."""
        return Styler(output)
