"""The tree tops of a canopy model of any size."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..base.area_of_use import warn_of_wrong_crs
from ..base.job import Job
from ..base.raster import Bounds, Raster
from ..base.text import tr
from ..io.rasters.limits import check_cells_show_trees
from ..io.rasters.read import CanopyFile, read_chm, read_chm_frame
from ..io.rasters.screening import CanopyScreen, screen_canopy
from ..io.vectors.layers import Layer
from ..segmentation.scale.young_tops import with_young_tops
from ..segmentation.scale.zoom import zoom_map
from ..segmentation.tops import TILE_BUFFER, TILE_SIZE, Tops, find_tops
from ..trees.last_check import LastCheck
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
    extent = Bounds(*(edge / file.frame.horizontal for edge in file.bounds))
    warn_of_wrong_crs(file.frame.crs, extent, path.name, job)
    check = LastCheck(file.frame, of_raster=True)
    west, south, east, north = file.bounds
    if (east - west) * (north - south) / file.cell**2 <= WHOLE_CELLS:
        chm = screen_canopy(read_chm(path)[0], path.name, job)
        tops = _find_any_tops(chm, settings, job)
        check.add_tops(np.c_[tops.x, tops.y, tops.height], chm)
        strips = iter([tops])
    else:
        strips = _tops_by_strip(file, settings, check, job)
    count = 0
    for tops in strips:
        count += len(tops.x)
        yield priors_layer(tops, file.frame)
    check.warn(job)
    job.note(tr("Tops found: {count:,}.").format(count=count))


def _find_any_tops(chm: Raster, settings: TopSettings, job: Job) -> Tops:
    """The tops of grown and young stands alike."""
    tops, zoom = find_tops(chm, settings, job.part(0.0, 0.8)), zoom_map(chm, settings)
    return with_young_tops(tops, chm, zoom, settings, job=job.part(0.8, 1.0))


def _tops_by_strip(
    file: CanopyFile, settings: TopSettings, check: LastCheck, job: Job
) -> Iterator[Tops]:
    """The tops of each row of windows, which are whole tiles of the world grid."""
    side = TILE_SIZE * max(int(WINDOW_CELLS * file.cell / TILE_SIZE), 1)
    west, south, east, north = (int(edge // side) for edge in file.bounds)
    columns = east - west + 1
    windows = columns * (north - south + 1)
    corner = np.tile(file.bounds[:2], 2)
    screen = CanopyScreen(file.path.name)
    found = []
    for done in range(windows):
        row, column = divmod(done, columns)
        x, y = (west + column) * side, (south + row) * side
        window = Bounds(x, y, x + side, y + side)
        on_cells = corner + np.rint((window.grown(BUFFER) - corner) / file.cell) * file.cell
        chm = screen.screen(file.window(Bounds(*on_cells.tolist())), window)
        heights = chm.window(window).values
        step = job.part(done / windows, (done + 1) / windows)
        step.advance(0.0)
        if np.isfinite(heights).any():
            tops = _find_any_tops(chm, settings, step)
            found.append(np.c_[tops.x, tops.y, tops.height][window.holds(tops.x, tops.y)])
            check.add_tops(found[-1], chm)
        if column == columns - 1:
            rows = np.concatenate([np.empty((0, 3)), *found])
            rows = rows[np.lexsort(rows[:, :2].T)]
            yield Tops(rows[:, 0], rows[:, 1], rows[:, 2].astype(np.float32))
            found = []
    screen.judge(job)
