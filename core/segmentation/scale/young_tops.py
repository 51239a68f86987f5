"""The learned tops of young stands, which are found on a magnified canopy."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ...base.arrays import FloatArray, IntArray
from ...base.job import Job
from ...base.raster import Bounds, Raster
from ...base.spread import point_density
from ...base.tiles import point_tiles, raster_tiles
from ...learned.centres import BUFFER, centre_map
from ...learned.features import CELL
from ...learned.weights import SHIPPED_MODELS, Models
from ...terrain.canopy import canopy_model
from ...terrain.heights import Terrain
from ...terrain.settings import CanopySettings
from ...trees.settings import TopSettings
from ..tops import Tops, find_tops
from .zoom import ZOOMS, magnify_canopy, magnify_points, zoom_at

TILE_SIZE = 50  # In metres. Magnified, it is as large as the network's tiles.
TILE_BUFFER = 10
MIN_DENSITY = 2.5  # No cloud is magnified until it has fewer points/m² than this.
COARSEST_CELL = 1.0  # Nor a canopy model until its cells are wider (m).
# A young crown reaches no farther from its top than this (m), and this for each metre of height.
REACH, REACH_GROWTH = 0.3, 0.3
# At that reach the canopy falls somewhere under this share of a top's height, or the top is a bump
# on a bank. Around a summit that the network passed over, half must lie under the second share.
LEVEL_SHARE, FREE_SHARE = 0.75, 0.5


def with_young_tops(
    tops: Tops,
    chm: Raster,
    zoom: Raster | None,
    settings: TopSettings,
    *,
    job: Job,
    terrain: Terrain | None = None,
    models: Models = SHIPPED_MODELS,
) -> Tops:
    """The tops, with those of each stand that the `zoom_map` magnifies found again.

    Where the cells of `chm` are too coarse for that, a finer model is made of the `terrain`'s
    points, if they are a cloud's. Windows are in the user's metres, so their tops stay.
    """
    if zoom is None or settings.top_method != "learned":
        return tops
    near = _rows_by_tile(terrain) if terrain and not terrain.is_raster else {}

    def find(task: tuple[Bounds, int]) -> FloatArray:
        tile, times = task
        own = zoom.window(tile)
        bounds = Bounds.around(*own.centres(*np.nonzero(own.values == times)))
        bounds = bounds.grown(BUFFER / times)
        if terrain and tile in near and times * chm.cell > CELL:
            canopy, used = _magnify_cloud(terrain, near[tile], bounds, times)
        else:
            used = _halve_until(times, COARSEST_CELL / chm.cell)
            canopy = magnify_canopy(chm.window(bounds), used)
        x, y, height = rows = _find_magnified(canopy, used, settings, models)
        return rows[:, tile.holds(x, y) & (zoom_at(zoom, x, y) == times) & (height < ZOOMS[0][0])]

    tasks = [
        (tile, times)
        for tile in raster_tiles(zoom, TILE_SIZE)
        for _, times in ZOOMS
        if (zoom.window(tile).values == times).any()
    ]
    grown = np.array([tops.x, tops.y, tops.height])[:, zoom_at(zoom, tops.x, tops.y) == 1]
    rows = np.concatenate([grown, *job.map(find, tasks)], axis=1)
    x, y, height = rows[:, np.lexsort(rows[:2])]
    return Tops(x, y, height.astype(np.float32))


def _rows_by_tile(terrain: Terrain) -> dict[Bounds, IntArray]:
    """The points in and around each tile that has any."""
    tiles = point_tiles(terrain.points.x, terrain.points.y, TILE_SIZE, TILE_BUFFER)
    return {tile.bounds: tile.points for tile in tiles}


def _halve_until(times: int, most: float) -> int:
    """The greatest power of two, from 1 to `times`, that is not over `most`."""
    return int(2 ** np.floor(np.log2(np.clip(most, 1, times))))


def _magnify_cloud(
    terrain: Terrain, rows: IntArray, bounds: Bounds, times: int
) -> tuple[Raster, int]:
    """The canopy model of those of these points in the bounds, and how much it is magnified."""
    density = point_density(terrain.points[rows])
    times = _halve_until(times, np.sqrt(density / MIN_DENSITY))
    rows = rows[bounds.holds(terrain.points.x[rows], terrain.points.y[rows])]
    points = magnify_points(terrain.points[rows], times)
    # A grown tree beside the stand stays a wall, and is not left out for being too tall.
    points = replace(points, height=points.height.clip(max=2 * times * ZOOMS[0][0]))
    kinds = terrain.is_noise[rows], terrain.is_ground[rows], terrain.is_vegetation[rows]
    return canopy_model(Terrain(points, *kinds, terrain.dtm), CanopySettings(), Job()), times


def _find_magnified(
    canopy: Raster, times: int, settings: TopSettings, models: Models
) -> FloatArray:
    """(3, tops): the true x, y and height of the tops on a canopy magnified so many times."""
    magnified = replace(settings, min_height=times * settings.min_height)
    found = find_tops(canopy, magnified, Job(), centres=centre_map(canopy, Job(), models))
    learned = np.array([found.x, found.y, found.height]) / times
    chm = magnify_canopy(canopy, 1 / times)
    learned = learned[:, _heights_around(chm, learned).min(axis=1) <= LEVEL_SHARE * learned[2]]
    lone = _find_lone_summits(chm, learned, settings.min_height)
    lone = lone[:, np.median(_heights_around(chm, lone), axis=1) <= FREE_SHARE * lone[2]]
    return np.concatenate([learned, lone], axis=1)


def _heights_around(chm: Raster, tops: FloatArray) -> FloatArray:
    """(n, 12): the canopy's heights on a circle at the reach of each of the (3, n) tops."""
    x, y, height = tops[..., None]
    offset = (REACH + REACH_GROWTH * height) * np.exp(2j * np.pi * np.arange(12) / 12)
    return np.nan_to_num(chm.values[chm.index(x + offset.real, y + offset.imag)])


def _find_lone_summits(chm: Raster, tops: FloatArray, min_height: float) -> FloatArray:
    """(3, summits): those that have no higher summit, and none of the (3, n) `tops`, in reach.

    A sapling that stands free may return three pulses, which show the network no crown.
    """
    surface = np.nan_to_num(chm.values)
    cells = np.nonzero((surface >= min_height) & (surface == ndimage.maximum_filter(surface, 3)))
    summits = np.array([*chm.centres(*cells), surface[cells]])
    summits = summits[:, np.argsort(-summits[2], kind="stable")]
    ranked = np.concatenate([tops, summits], axis=1)
    reach = REACH + REACH_GROWTH * ranked[2].clip(max=ZOOMS[0][0])
    xy = ranked[:2].T
    first, second = cKDTree(xy).query_pairs(reach.max(initial=0), output_type="ndarray").T
    is_covered = np.zeros(len(xy), bool)
    is_covered[second[np.hypot(*(xy[first] - xy[second]).T) <= reach[first]]] = True
    return summits[:, ~is_covered[tops.shape[1] :]]
