"""The libraries that CrownCut needs, and the state of each in this QGIS."""

from __future__ import annotations

import importlib
import importlib.util
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication


class Library(NamedTuple):
    """A library's names, and its oldest supported version."""

    module: str
    pip: str
    least: str
    part: str = ""  # A compiled submodule that the import of `module` does not try.
    debian: bool = True  # Packaged as python3-<module>.
    osgeo4w: bool = True  # Likewise.
    alone: bool = False  # It needs no other library, or only numpy.

    @property
    def requirement(self) -> str:
        """As pip and conda take it."""
        return f"{self.pip}>={self.least}"


LIBRARIES = (
    Library("numpy", "numpy", "1.24.2"),
    Library("scipy", "scipy", "1.10", "scipy.spatial"),
    Library("skimage", "scikit-image", "0.19", "skimage.segmentation", osgeo4w=False),
    Library("rasterio", "rasterio", "1.3"),
    Library("pyproj", "pyproj", "3.4"),
    Library("shapely", "shapely", "1.8", "shapely.geometry"),
    Library("jinja2", "jinja2", "3"),
    Library("threadpoolctl", "threadpoolctl", "3", osgeo4w=False, alone=True),
    Library("laspy", "laspy", "2.6.1", debian=False, osgeo4w=False, alone=True),
    Library("lazrs", "lazrs", "0.7", debian=False, osgeo4w=False, alone=True),
)


class Finding(NamedTuple):
    """What there is of a library. `state` is "present", "missing", "old" or "broken"."""

    library: Library
    state: str
    version: str = ""
    place: str = ""
    reason: str = ""


def profile_folder() -> Path:
    """Holds one folder for each installation. Another Python could not load the same files."""
    profile = Path(QgsApplication.qgisSettingsDirPath())
    return profile / "python" / "crowncut-libraries" / str(sys.implementation.cache_tag)


def folder_for(libraries: list[Library]) -> Path:
    """Where these are installed."""
    return profile_folder() / "-".join(library.module for library in libraries)


def use_profile_libraries() -> None:
    """Put the profile's libraries last on the path, so that they shadow nothing."""
    for folder in sorted(profile_folder().glob("[!.]*")):
        if str(folder) not in sys.path:
            sys.path.append(str(folder))
            importlib.invalidate_caches()


def place_of(module: str) -> str:
    """The folder from which a module would be imported; empty if there is none."""
    try:
        spec = importlib.util.find_spec(module)
    except (ImportError, ValueError):
        return ""
    if spec is None or spec.origin is None:  # A bare folder of that name has no origin.
        return ""
    return str(Path(spec.origin).parents[1 if spec.submodule_search_locations else 0])


def missing_libraries() -> list[Library]:
    """Found without importing any."""
    use_profile_libraries()
    return [library for library in LIBRARIES if not place_of(library.module)]


def examine(library: Library, *, thorough: bool = False) -> Finding:
    """Import a library, and if `thorough` its compiled part too."""
    place = place_of(library.module)
    if not place:
        return Finding(library, "missing")
    try:
        module = importlib.import_module(library.module)
        if thorough and library.part:
            importlib.import_module(library.part)
    except Exception as error:  # A mismatched binary can raise anything.
        reason = " ".join(f"{type(error).__name__}: {error}".split())
        return Finding(library, "broken", recorded_version(library.pip), place, reason)
    version = str(getattr(module, "__version__", "")) or recorded_version(library.pip)
    old = version and _numbers(version) < _numbers(library.least)
    return Finding(library, "old" if old else "present", version, place)


def recorded_version(name: str) -> str:
    """The version in a distribution's metadata; empty if it has none."""
    from importlib import metadata  # Slow to import.

    with suppress(metadata.PackageNotFoundError):
        return metadata.version(name) or ""
    return ""


def _numbers(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]
