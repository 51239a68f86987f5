"""Processing parameters: the core's settings, and the shared inputs and outputs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...core.base.optional import cloud_suffix
from ...core.base.parameters import Parameter
from ...core.base.text import tr
from ...core.io.reading_settings import COLUMNS_HELP, UnitSettings
from .cloud_layers import CloudParameter

if TYPE_CHECKING:
    from typing_extensions import TypeAlias

Definition: TypeAlias = QgsProcessingParameterDefinition
POINT = QgsProcessing.SourceType.TypeVectorPoint
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
ANY_TABLE = QgsProcessing.SourceType.TypeVector  # With or without geometry.
CHOICE_WIDGET = f"{__package__}.choice_widget.WordedChoice"


def with_help(definition: Definition, help: str, *, advanced: bool = False) -> Definition:
    """Set a parameter's help, and return it. An `advanced` one is folded away in the dialog."""
    definition.setHelp(help)
    if advanced:
        definition.setFlags(definition.flags() | Definition.Flag.FlagAdvanced)
    return definition


def from_setting(setting: Parameter) -> Definition:
    """The dialog's form of a setting. Its name is the setting's, in capitals."""
    name = setting.name.upper()
    default = setting.default
    label = tr(setting.label) + (f" ({setting.unit})" if setting.unit else "")
    if setting.choices:
        definition = QgsProcessingParameterEnum(
            name, label, list(setting.choices), defaultValue=default, usesStaticStrings=True
        )
        words = [tr(text) for text in setting.words]
        definition.setMetadata({"widget_wrapper": {"class": CHOICE_WIDGET, "words": words}})
    elif setting.lists_classes:
        definition = QgsProcessingParameterString(name, label, optional=True)
    elif setting.limits is None:
        definition = QgsProcessingParameterBoolean(name, label, default)
    else:
        types = QgsProcessingParameterNumber.Type
        kind = types.Integer if isinstance(default, int) else types.Double
        definition = QgsProcessingParameterNumber(
            name, label, kind, default, False, *setting.limits
        )
    if setting.advanced or setting.added:  # Otherwise a model saved without it would be invalid.
        definition.setFlags(definition.flags() | Definition.Flag.FlagOptional)
    if isinstance(default, float):
        definition.setMetadata({"widget_wrapper": {"decimals": 4 if setting.advanced else 2}})
    return with_help(definition, tr(setting.help), advanced=setting.advanced)


def file_input(name: str, label: str, help: str, file_filter: str, *, optional: bool) -> Definition:
    """A file, chosen with a filter such as "Tables (*.csv)"."""
    file_filter += ";;" + tr("All files") + " (*)"
    definition = QgsProcessingParameterFile(name, label, optional=optional, fileFilter=file_filter)
    return with_help(definition, help)


def cloud_input(
    name: str, label: str, help: str, *more_extensions: str, optional: bool = False
) -> Definition:
    """A point cloud layer of the project, or a file."""
    file_filter = cloud_filter(*more_extensions) + ";;" + tr("All files") + " (*)"
    return with_help(CloudParameter(name, label, file_filter, optional), help)


def cloud_inputs(help: str = "") -> list[Definition]:
    """INPUT, INPUT_FOLDER and MORE_INPUTS, since no one widget picks a file, a folder or many."""
    help = help or tr(
        "A layer of the project, a LAS, LAZ, COPC, PLY or text file, a ZIP of them, or a virtual "
        "point cloud (.vpc, .vpz): raw, classified or normalised, in metres or feet. A script can "
        "give a folder or a list, or repeat the parameter."
    )
    several = QgsProcessingParameterMultipleLayers(
        "MORE_INPUTS",
        tr("More point cloud files"),
        QgsProcessing.SourceType.TypeFile,
        optional=True,
    )
    return [
        cloud_input("INPUT", tr("Point cloud"), help, "vpc", "vpz", optional=True),
        with_help(
            folder_input("INPUT_FOLDER", tr("Or a folder of point clouds")),
            tr(
                "Its LAS and LAZ files, or else its XYZ or PLY files, are one survey with no "
                "seams. They may be zipped."
            ),
        ),
        with_help(
            several, tr("All the files and folders that you give are one survey."), advanced=True
        ),
    ]


def raster_source_input() -> Definition:
    """INPUT_RASTER, which takes the place of `cloud_inputs`."""
    help = tr(
        "A canopy height model, or a surface model, with cells of 2 m or less. Its values tell "
        "which it is, and Ground overrules that. Give a surface model its terrain model, if you "
        "have one. For tiles, give their folder in place of the folder of point clouds."
    )
    return raster_input("INPUT_RASTER", tr("Or a canopy or surface model"), help, optional=True)


def folder_input(name: str, label: str) -> Definition:
    """An optional folder."""
    folder = QgsProcessingParameterFile.Behavior.Folder
    return QgsProcessingParameterFile(name, label, folder, optional=True)


def cloud_filter(*more_extensions: str) -> str:
    """A file dialog's filter for point clouds. An extension has no dot, as in "vpc"."""
    formats = {
        tr("Point clouds"): (
            "laz",
            "las",
            *more_extensions,
            "zip",
            "gz",
            "ply",
            "xyz",
            "xyzi",
            "pts",
        ),
        tr("Text clouds"): ("xyz", "xyzi", "csv", "txt", "asc", "pts"),
    }
    filters = []
    for label, extensions in formats.items():
        patterns = " ".join(f"*.{extension} *.{extension.upper()}" for extension in extensions)
        filters.append(f"{label} ({patterns})")
    return ";;".join(filters)


def raster_input(name: str, label: str, help: str, *, optional: bool = False) -> Definition:
    """A raster layer, whose file `ParameterReader.raster_file` gives."""
    return with_help(QgsProcessingParameterRasterLayer(name, label, optional=optional), help)


def field_input(
    name: str, label: str, help: str, parent: str, *, advanced: bool = False
) -> Definition:
    """An optional field of the layer parameter `parent`. Any type will do: a CSV has only text."""
    definition = QgsProcessingParameterField(name, label, None, parent, optional=True)
    return with_help(definition, help, advanced=advanced)


def reading_inputs() -> list[Definition]:
    """CRS, the units and COLUMNS, which `ParameterReader.crs_text` and `.reading` read."""
    columns = QgsProcessingParameterString("COLUMNS", tr("Columns of a text cloud"), optional=True)
    return [
        with_help(
            QgsProcessingParameterCrs("CRS", tr("CRS of the point cloud"), optional=True),
            tr(
                "For a file whose CRS is missing or wrong. The points are not reprojected. If left "
                "out, a CRS that you set on its layer is used."
            ),
        ),
        *map(from_setting, UnitSettings.parameters()),
        with_help(columns, tr(COLUMNS_HELP), advanced=True),
    ]


def source_inputs(help: str = "") -> list[Definition]:
    """`cloud_inputs`, followed by `site_inputs`. `Call.source` reads them, if they are one file."""
    return [*cloud_inputs(help), *site_inputs()]


def site_inputs() -> list[Definition]:
    """What goes with a cloud: DTM, CRS, the units, COLUMNS and MASK."""
    return [
        with_help(
            QgsProcessingParameterRasterLayer("DTM", tr("Terrain model"), optional=True),
            tr("Your own ground elevations, to use in place of the cloud's ground points."),
            advanced=True,
        ),
        *reading_inputs(),
        with_help(
            QgsProcessingParameterFeatureSource("MASK", tr("Mask"), [POLYGON], None, True),
            tr("Polygons in any CRS within which nothing is a tree, such as buildings."),
            advanced=True,
        ),
    ]


def imagery_input(*, optional: bool = True) -> Definition:
    """IMAGERY, a raster."""
    help = tr("An RGB, multispectral or hyperspectral image of the same place, in any CRS.")
    return raster_input("IMAGERY", tr("Imagery"), help, optional=optional)


def labelled_inputs() -> list[Definition]:
    """A cloud whose trees are found already: `source_inputs` less MASK, and ID_DIMENSION."""
    dimension = QgsProcessingParameterString("ID_DIMENSION", tr("Tree id dimension"), "treeID")
    help = tr(
        "A layer, a LAS or LAZ file, or a virtual point cloud, with a tree id for each point. In "
        "a survey, an id is one tree in all its files."
    )
    inputs = source_inputs(help)
    return [
        *(definition for definition in inputs if definition.name() != "MASK"),
        with_help(dimension, tr("Zero, negative and no-data ids mean no tree.")),
    ]


def layer_input(
    name: str, label: str, help: str, kinds: list[int], *, optional: bool = False
) -> Definition:
    """A vector layer of one of these geometry kinds."""
    return with_help(QgsProcessingParameterFeatureSource(name, label, kinds, None, optional), help)


def layer_output(name: str, label: str, help: str, kind: int) -> Definition:
    """A vector layer. Like every output it is made by default, and can be skipped."""
    return with_help(QgsProcessingParameterFeatureSink(name, label, kind, None, True, True), help)


def raster_output(name: str, label: str, help: str) -> Definition:
    """A raster output, written as GeoTIFF."""
    return with_help(QgsProcessingParameterRasterDestination(name, label, None, True, True), help)


def file_output(name: str, label: str, help: str, file_filter: str) -> Definition:
    """A file that is no map layer, with a filter such as "Tables (*.csv)"."""
    definition = QgsProcessingParameterFileDestination(name, label, file_filter, None, True, True)
    return with_help(definition, help)


def cloud_output(label: str, help: str, *, of_inputs: bool = True) -> Definition:
    """POINTS, a LAZ or LAS file. The first filter is the default. It may be a copy `of_inputs`."""
    filters = ["LAZ (*.laz)", "LAS (*.las)"]
    if cloud_suffix() == ".las":
        filters.reverse()
    several = tr("Several inputs give a folder of this name, less its ending, with a file each.")
    return file_output(
        "POINTS", label, f"{help} {several}" if of_inputs else help, ";;".join(filters)
    )


def report_output(label: str, help: str) -> Definition:
    """REPORT, an HTML page. The label is all that tells it apart in QGIS's results viewer."""
    return file_output("REPORT", label, help, tr("HTML files") + " (*.html)")


def tree_outputs() -> list[Definition]:
    """TOPS and CROWNS."""
    return [
        layer_output("TOPS", tr("Tree tops"), tr("Each tree's highest point, measured."), POINT),
        layer_output("CROWNS", tr("Crowns"), tr("Each tree's outline, measured."), POLYGON),
    ]


def labelled_output() -> Definition:
    """POINTS, with tree ids."""
    help = tr("Every input point, with treeID and HeightAboveGround added.")
    return cloud_output(tr("Labelled points"), help)


def terrain_output(*, by_default: bool = False) -> Definition:
    """OUTPUT_DTM, the terrain model. DTM is the name of an input."""
    help = tr("The ground's elevation, in the cloud's vertical unit.")
    output = raster_output("OUTPUT_DTM", tr("Terrain model"), help)
    output.setCreateByDefault(by_default)
    return output


def tree_ids_output() -> Definition:
    """TREE_IDS, which stands in for POINTS where the input is a raster."""
    help = tr("The tree_id of each cell, where the input is a canopy or surface model.")
    output = raster_output("TREE_IDS", tr("Raster of tree ids"), help)
    output.setCreateByDefault(False)
    return output


def chm_output() -> Definition:
    """CHM, the canopy height model."""
    return raster_output(
        "CHM", tr("Canopy height model"), tr("The vegetation's height above the ground, in metres.")
    )
