"""Reading a terrain model that is one raster or a folder of tiles."""

from __future__ import annotations

import hashlib
import math
import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...base.arrays import FloatArray
from ...base.errors import InputError
from ...base.frame import Frame
from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.text import tr
from .imagery import raster_stamp
from .read import AS_DECLARED, Decoding, grid_around, no_overlap_error, place_model, read_on_grid
from .surfaces import SUFFIXES, opens_as_raster

# Text grids count only where there is no other raster, as they are slow and may be clouds.
TILE_SUFFIXES = ((*SUFFIXES, ".dem", ".hgt"), (".xyz",))
# Two tiles are different models if they share this many cells, and this share differs so much (m).
MIN_SHARED, DIFFERING_SHARE, DIFFERENCE = 100, 0.1, 2.0


def is_tile_folder(path: Path) -> bool:
    """Whether a path is a folder, and no raster that is stored as one, like an ArcInfo grid."""
    return os.path.isdir(path) and not opens_as_raster(path)  # noqa: PTH112  is_dir may raise.


def terrain_files(path: Path) -> list[Path]:
    """The rasters that a terrain model is made of, in order. A folder must hold some."""
    if not is_tile_folder(path):
        return [path]
    try:
        visible = sorted(file for file in path.iterdir() if not file.name.startswith("."))
    except OSError as error:
        message = tr("{path} cannot be opened: {reason}. Check the path and its permissions.")
        raise InputError(message.format(path=path, reason=error.strerror)) from error
    for suffixes in TILE_SUFFIXES:
        if files := [file for file in visible if file.suffix.lower() in suffixes]:
            return files
    message = tr(
        "{path} holds no rasters, such as .tif or .asc files, and neither subfolders nor ZIP files "
        "are searched. Choose the folder that holds the tiles of the terrain model."
    )
    raise InputError(message.format(path=path))


class TerrainTile(NamedTuple):
    """A raster, and its extent in a cloud's frame (m)."""

    path: Path
    bounds: Bounds


@dataclass(frozen=True)
class TerrainTiles:
    """The terrain model `path`, or a part of it. Lengths are metres in a cloud's frame.

    The `extent` is the whole model's, and lies on the grid of its finest tile.
    """

    path: Path
    tiles: tuple[TerrainTile, ...]
    extent: Bounds
    cell: float

    @classmethod
    def open(cls, path: Path, frame: Frame, job: Job) -> TerrainTiles:
        """One raster, or all in a folder. Only their headers are read."""
        files = terrain_files(path)
        extents, cells = zip(*(place_model(file, frame) for file in job.each(files)))
        finest = int(np.argmin(np.round(cells, 6)))
        boxes, cell = np.array(extents), cells[finest]
        corner = boxes[finest, :2]
        corner = corner - np.ceil((corner - boxes[:, :2].min(axis=0)) / cell - 1e-6) * cell
        extent = Bounds(*corner.tolist(), *boxes[:, 2:].max(axis=0).tolist())
        return cls(path, tuple(map(TerrainTile, files, extents)), extent, cell)

    def under(self, bounds: Bounds) -> TerrainTiles:
        """The part that is read for points within the bounds."""
        near = bounds.grown(3 * self.cell)
        return replace(self, tiles=tuple(tile for tile in self.tiles if tile.bounds.meets(near)))

    def check_under(self, frame: Frame, bounds: Bounds) -> None:
        """Refuse a model that has no tile within the bounds."""
        if not self.under(bounds).tiles:
            raise no_overlap_error(self.path, self.extent, frame, bounds)

    def stamp(self) -> str:
        """What changes when these tiles or their grid do."""
        grid = [round(math.remainder(edge, self.cell), 4) + 0.0 for edge in self.extent[:2]]
        stamps = [raster_stamp(tile.path) for tile in self.tiles]
        return hashlib.sha256(repr([self.cell, grid, stamps]).encode()).hexdigest()

    def read(
        self, frame: Frame, bounds: Bounds, job: Job, decoding: Decoding = AS_DECLARED
    ) -> Raster:
        """The elevations around the bounds, of which there must be some."""
        mosaic = grid_around(bounds, self.extent, self.cell)
        quiet = job.quiet()
        if mosaic:
            mosaic.values[:] = np.nan
            for tile in job.each(self.under(bounds).tiles):
                part = mosaic.window(tile.bounds.grown(self.cell))
                if part.values.size:
                    found = read_on_grid(
                        tile.path, part, frame, quiet, decoding=decoding, name=self.path.name
                    )
                    self._lay(found.values, part.values, tile)
        for note in dict.fromkeys(quiet.notes):
            job.note(note.text, warning=note.warning)
        if mosaic is None or np.isnan(mosaic.values).all():
            raise no_overlap_error(self.path, self.extent, frame, bounds)
        return mosaic

    def _lay(self, new: FloatArray, mosaic: FloatArray, tile: TerrainTile) -> None:
        """Put a tile's values where the mosaic has none. A collar of zeros gives way too."""
        gaps = np.abs(new - mosaic)[(new != 0) & (mosaic != 0)]
        gaps = gaps[np.isfinite(gaps)]
        is_stacked = len(gaps) >= max(MIN_SHARED, np.isfinite(new).sum() / 2)
        if is_stacked and np.mean(gaps > DIFFERENCE) > DIFFERING_SHARE:
            message = tr(
                "{name} differs from another raster of the same place in {folder}. Keep only the "
                "tiles of one terrain model in that folder."
            )
            raise InputError(message.format(name=tile.path.name, folder=self.path.name))
        np.copyto(mosaic, new, where=np.isfinite(new) & (np.isnan(mosaic) | (mosaic == 0)))
