"""The tree tops of a canopy model of any size."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..base.job import Job
from ..base.raster import Bounds, Raster
from ..base.text import tr
from ..base.units import TALLEST_TREE
from ..io.rasters.limits import check_cells_show_trees
from ..io.rasters.read import CanopyFile, check_canopy, check_tall_share, read_chm, read_chm_frame
from ..io.vectors.layers import Layer
from ..segmentation.scale.young_tops import with_young_tops
from ..segmentation.scale.zoom import zoom_map
from ..segmentation.tops import TILE_BUFFER, TILE_SIZE, Tops, find_tops
from ..trees.settings import TopSettings
from .single_file import priors_layer

WHOLE_CELLS = 25_000_000  # A canopy model with no more is read at once.
WINDOW_CELLS = 2000  # About the side of a window of a larger one.
BUFFER = 2 * TILE_BUFFER  # In metres.


def top_layers(path: Path, settings: TopSettings, job: Job) -> Iterator[Layer]:
    """The tops from south to north, in at least one batch.

    A large canopy model is judged only when all of it is read, so write them to a draft.
    """
    file = CanopyFile.open(path, read_chm_frame(path))
    check_cells_show_trees(path.name, file.cell)
    west, south, east, north = file.bounds
    if (east - west) * (north - south) / file.cell**2 <= WHOLE_CELLS:
        chm, _ = read_chm(path)
        check_canopy(chm, path.name)
        strips = iter([_find_any_tops(chm, settings, job)])
    else:
        strips = _tops_by_strip(file, settings, job)
    count = 0
    for tops in strips:
        count += len(tops.x)
        yield priors_layer(tops, file.frame)
    job.note(tr("Tops found: {count:,}.").format(count=count))


def _find_any_tops(chm: Raster, settings: TopSettings, job: Job) -> Tops:
    """The tops of grown and young stands alike."""
    tops, zoom = find_tops(chm, settings, job.part(0.0, 0.8)), zoom_map(chm, settings)
    return with_young_tops(tops, chm, zoom, settings, job=job.part(0.8, 1.0))


def _tops_by_strip(file: CanopyFile, settings: TopSettings, job: Job) -> Iterator[Tops]:
    """The tops of each row of windows, which are whole tiles of the world grid."""
    side = TILE_SIZE * max(int(WINDOW_CELLS * file.cell / TILE_SIZE), 1)
    west, south, east, north = (int(edge // side) for edge in file.bounds)
    columns = east - west + 1
    windows = columns * (north - south + 1)
    corner = np.tile(file.bounds[:2], 2)
    too_tall = surveyed = 0
    found = []
    for done in range(windows):
        row, column = divmod(done, columns)
        x, y = (west + column) * side, (south + row) * side
        window = Bounds(x, y, x + side, y + side)
        on_cells = corner + np.rint((window.grown(BUFFER) - corner) / file.cell) * file.cell
        chm = file.window(Bounds(*on_cells.tolist()))
        heights = chm.window(window).values
        too_tall += int(np.count_nonzero(heights > TALLEST_TREE))
        surveyed += int(np.isfinite(heights).sum())
        step = job.part(done / windows, (done + 1) / windows)
        step.advance(0.0)
        if np.isfinite(heights).any():
            tops = _find_any_tops(chm, settings, step)
            found.append(np.c_[tops.x, tops.y, tops.height][window.holds(tops.x, tops.y)])
        if column == columns - 1:
            rows = np.concatenate([np.empty((0, 3)), *found])
            rows = rows[np.lexsort(rows[:, :2].T)]
            yield Tops(rows[:, 0], rows[:, 1], rows[:, 2].astype(np.float32))
            found = []
    check_tall_share(too_tall, surveyed, file.path.name)
