"""Reading imagery of any size, window by window, in any format that GDAL knows."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import rasterio
from rasterio.enums import Resampling
from rasterio.vrt import WarpedVRT

from ..arrays import FloatArray
from ..errors import NoDataError
from ..imagery.image import Image
from ..job import Job
from ..raster import Bounds, Raster
from ..text import tr
from .frame import Frame
from .rasters import crs_of, extent_text, opened_raster, placement, warp_options

ENVI_DATA_SUFFIXES = ("", ".dat", ".img", ".bsq", ".bil", ".bip", ".raw")


@dataclass(frozen=True)
class ImageFile:
    """An open image. It must be read from one thread at a time."""

    name: str
    dataset: rasterio.DatasetReader

    @property
    def bands(self) -> list[int]:
        """The bands that hold light, counted from 1."""
        kinds = zip(self.dataset.indexes, self.dataset.colorinterp)
        return [number for number, kind in kinds if kind.name != "alpha"]

    def wavelengths(self) -> FloatArray | None:
        """Each band's middle in nanometres, if the file gives them all."""
        found = []
        for number in self.bands:
            text = self.dataset.tags(number).get("wavelength", "")
            if not re.fullmatch(r"\s*\d+\.?\d*\s*", text):
                return None
            found.append(float(text))
        return np.array(found) * (1000 if max(found) < 100 else 1)

    def over(self, frame: Frame, bounds: Bounds, job: Job) -> tuple[Bounds, float]:
        """The part of a cloud's bounds that the image covers, and its pixel size, in metres."""
        extent, cell = placement(self.dataset, frame)
        metres = np.array(extent) * frame.horizontal
        shared = Bounds(*np.maximum(metres[:2], bounds[:2]), *np.minimum(metres[2:], bounds[2:]))
        if not (shared.west < shared.east and shared.south < shared.north):
            raise self.misses(frame, bounds)
        if frame.crs is None or crs_of(self.dataset) is None:
            fault = tr(
                "{name} or the cloud has no CRS. Their coordinates overlap, so they are taken to "
                "share one."
            )
            job.note(fault.format(name=self.name), warning=True)
        return shared, cell * frame.horizontal

    def misses(self, frame: Frame, bounds: Bounds) -> NoDataError:
        """The refusal of an image that has nothing over a cloud."""
        return NoDataError(
            tr(
                "The imagery {name} covers {own} and has no data over the cloud, which covers "
                "{cloud}. Check that they are of one place, and the CRS of both."
            ).format(
                name=self.name,
                own=extent_text(placement(self.dataset, frame)[0]),
                cloud=extent_text(Bounds(*(edge / frame.horizontal for edge in bounds))),
            )
        )

    def read(self, grid: Raster, frame: Frame, bands: Sequence[int] | None = None) -> Image:
        """These bands on a grid in the frame: averaged if it is coarser, else the nearest pixel."""
        bands = list(bands or self.bands)
        coarser = grid.cell > 1.2 * placement(self.dataset, frame)[1] * frame.horizontal
        options = warp_options(self.dataset, grid, frame)
        resampling = Resampling.average if coarser else Resampling.nearest
        with WarpedVRT(self.dataset, resampling=resampling, **options) as warped:
            values = warped.read(bands)[:, ::-1]
            for alpha in set(self.dataset.indexes) - set(self.bands):
                values[:, ~(warped.read(alpha)[::-1] > 0)] = np.nan
        scale, offset = (
            np.array(each, np.float32)[np.array(bands) - 1, None, None]
            for each in (self.dataset.scales, self.dataset.offsets)
        )
        return Image(values * scale + offset, grid.west, grid.south, grid.cell)


@contextmanager
def open_imagery(path: Path) -> Iterator[ImageFile]:
    """A georeferenced image. For ENVI, the header will do in place of the data file."""
    if path.suffix.lower() == ".hdr":
        beside = (path.with_suffix(suffix) for suffix in ENVI_DATA_SUFFIXES)
        path = next((data for data in beside if data.is_file()), path)
    with opened_raster(path) as dataset:
        yield ImageFile(path.name, dataset)


def raster_stamp(path: Path) -> list[object]:
    """What changes when a raster or the files behind it do, but not when QGIS only shows it."""
    with open_imagery(path) as image:
        dataset = image.dataset
        files = [Path(name) for name in dataset.files if not name.endswith((".aux.xml", ".ovr"))]
        stamps = [(f.name, f.stat().st_size, f.stat().st_mtime_ns) for f in files if f.exists()]
        meaning = dataset.crs, dataset.transform[:6], dataset.nodata, dataset.scales, dataset.units
        return [str(path.absolute()), stamps, repr(meaning)]
