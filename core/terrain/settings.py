"""The settings of the ground and canopy stages."""

from itertools import combinations

from ..base.class_lists import parse_classes
from ..base.errors import InputError
from ..base.parameters import Group, setting, settings_group
from ..base.text import tr

CLASS_LISTS = ("ground_classes", "tree_classes", "ignored_classes")


@settings_group
class GroundSettings(Group):
    """Where the ground comes from, and what above it is not vegetation."""

    ground: str = setting(
        "auto",
        "Ground",
        "auto recognises normalised heights, else uses the file's ground class, else runs the "
        "ground filter. delivered, filter and normalised force one of these. A terrain model, "
        "if you give one, is used instead. For a raster, normalised means a canopy height model, "
        "and filter a surface model.",
        choices={
            "auto": "Automatic",
            "delivered": "As delivered in the file",
            "filter": "Run the ground filter",
            "normalised": "Heights are already normalised",
        },
    )
    ground_filter: str = setting(
        "morphological",
        "Ground filter",
        "How the ground is found, where it has to be. morphological needs no settings. cloth is "
        "the cloth simulation of Zhang et al. (2016).",
        choices={"morphological": "Morphological", "cloth": "Cloth simulation"},
    )
    cloth_cell_size: float = setting(
        0.5,
        "Cloth: cell size",
        "The distance between the cloth's particles. A coarser cloth is quicker.",
        unit="m",
        limits=(0.2, 4.0),
    )
    cloth_rigidness: int = setting(
        3,
        "Cloth: rigidness",
        "A soft cloth (1) follows sharp ridges. A stiff one (3 or more) spans thickets and roofs.",
        limits=(1, 10),
    )
    cloth_time_step: float = setting(
        0.65,
        "Cloth: time step",
        "The cloth sags in proportion to the square of this. Lower it for very wide roofs.",
        limits=(0.2, 1.5),
    )
    cloth_threshold: float = setting(
        0.2,
        "Cloth: ground threshold",
        "Points this near the settled cloth are ground.",
        unit="m",
        limits=(0.05, 2.0),
    )
    remove_noise: bool = setting(
        True,
        "Remove noise",
        "Leave out isolated points far above, below or beside the rest. Points that the file "
        "marks as noise or withheld are always left out.",
    )
    remove_structures: bool = setting(
        True,
        "Remove buildings, wires and poles",
        "Recognise them by their shape, with the eaves and walls that a file's building class "
        "misses. Points that the file classifies as such are left out in any case.",
    )
    ground_classes: str = setting(
        "",
        "Classes that are ground",
        "The file's ground classes, as in 2,8. They take the place of class 2.",
        lists_classes=True,
    )
    tree_classes: str = setting(
        "",
        "Classes that may be trees",
        "Classes that count as vegetation, whatever they usually stand for, as in 13,15. Other "
        "classes keep their meaning.",
        lists_classes=True,
    )
    ignored_classes: str = setting(
        "",
        "Classes that are left out",
        "Classes that are never part of a tree, beside the usual ones, as in 1,64-67.",
        lists_classes=True,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        for first, second in combinations(CLASS_LISTS, 2):
            if both := set(self.classes(first)) & set(self.classes(second)):
                message = tr("Class {code} is in both {first} and {second}. Take it out of one.")
                raise InputError(message.format(code=min(both), first=first, second=second))

    def classes(self, name: str) -> list[int]:
        """The classes in one of the CLASS_LISTS."""
        return parse_classes(getattr(self, name)) or []


@settings_group
class CanopySettings(Group):
    """How the canopy model is made."""

    cell_size: float = setting(
        0.5,
        "Cell size",
        "The cell size of the canopy height model. 0.5 m shows crowns from 1.5 m across. "
        "Smaller cells need over 20 points/m².",
        unit="m",
        limits=(0.1, 5.0),
    )
    fill_pits: bool = setting(
        True,
        "Fill pits",
        "Raise cells where a pulse went deep into a crown before its first return.",
    )
    blend_cells: bool = setting(
        True,
        "Blend cells",
        "Take the mean of nine grids that lie a little apart, so that the trees depend less on "
        "where the cells fall. Summits keep their height. With this or Fill pits off, a cell "
        "is its highest return.",
        added=True,
    )
