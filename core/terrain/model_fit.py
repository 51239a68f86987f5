"""How a given terrain model meets the cloud's own lowest points. Lengths are metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..base.arrays import BoolArray, FloatArray, group_argmax
from ..base.job import Job
from ..base.points import GROUND, HIGH_NOISE, LOW_NOISE, Returns
from ..base.raster import Bounds, Raster, cell_index
from ..base.units import FOOT, TALLEST_TREE
from .ground import filter_ground
from .ground_class import without_false_ground
from .normalised import is_normalised
from .surface import BLOCK
from .visibility import FLOOR_SHARE, MAX_CROWDING, MAX_FLOOR_GAP, MIN_SAMPLED, crowding

MAX_SAMPLED, POINTS_PER_BLOCK = 20_000, 16  # The sample is the larger that these allow.
MAX_GROUND_GAP = 1.0
# Decimetres, centimetres, millimetres, feet, and metres under a cloud in feet.
FACTORS = (0.1, 0.01, 0.001, FOOT, 1 / FOOT)
UNIT_TOLERANCE = 0.1  # Of the elevation: what a datum or a closed canopy may add to the right unit.
PARALLEL = 0.5  # Gaps that spread less than this are those between two copies of one terrain.
EXACTLY_PARALLEL = 0.15  # An even canopy may run parallel to the terrain too, but not so closely...
HIGHEST_CUT = 10.0  # ...and crops, or a cloud stripped of its low points, only under this height.
MIN_SHIFT = 2.0  # A smaller offset may be snow, or meant.
USUAL_MARKS = (0, -1, 255, 999, -99, -100, 1000)
MIN_STEP, STEP_RATIO = 2.0, 4.0  # A mark's edge is a step of this, plus so many steep cells' rise.
MISFIT = 3.0
MIN_MISFITS, MISFIT_SHARE = 6, 0.02  # Of the blocks.
FAIR_SHARE = 0.2  # Of the blocks: more than have false echoes, and fewer than show the ground.
OPEN_WINDOW = 5  # In blocks. Lidar reaches the ground somewhere in a square this wide.


@dataclass(frozen=True)
class Floor:
    """A sample of a cloud without its noise, and which of those points are trusted as ground."""

    x: FloatArray
    y: FloatArray
    z: FloatArray
    is_ground: BoolArray
    is_surface: bool  # The points are a raster's cells.

    @classmethod
    def of(cls, returns: Returns, bounds: Bounds) -> Floor:
        """From the points within the bounds."""
        blocks = (bounds.east - bounds.west) * (bounds.north - bounds.south) / BLOCK**2
        step = int(len(returns) // max(MAX_SAMPLED, POINTS_PER_BLOCK * blocks)) + 1
        rows = np.arange(0, len(returns), step)
        is_noise = np.isin(returns.classification[rows], (LOW_NOISE, HIGH_NOISE))
        rows = rows[~is_noise & ~returns.withheld[rows]]
        if returns.cells and returns.cells.zero_is_void:
            rows = rows[returns.z[rows] != 0]
        rows = rows[bounds.holds(returns.x[rows], returns.y[rows])]
        x, y, z = returns.x[rows], returns.y[rows], returns.z[rows]
        sample = Returns(x, y, z, returns.classification[rows], returns.withheld[rows])
        sample = without_false_ground(sample, ~sample.withheld, Job(), forced=False)
        return cls(x, y, z, sample.classification == GROUND, returns.cells is not None)

    @property
    def has_class(self) -> bool:
        """Whether the ground class is large enough to go by."""
        return bool(self.is_ground.sum() >= MIN_SAMPLED)

    @property
    def holds_heights(self) -> bool:
        """Whether z is a height above the ground, which no terrain model can meet."""
        return is_normalised(self.x, self.y, self.z, self.is_ground)

    def lowest(self, gaps: FloatArray) -> BoolArray:
        """Which points have the least of these gaps in their block. NaN is never the least."""
        rows = np.flatnonzero(np.isfinite(gaps))
        chosen = np.zeros(len(gaps), bool)
        if len(rows):
            across, up = cell_index(self.x[rows], BLOCK), cell_index(self.y[rows], BLOCK)
            keys, blocks = np.unique((up << 32) + across, return_inverse=True)
            chosen[rows[group_argmax(blocks, -gaps[rows], len(keys))]] = True
        return chosen

    def offset(self, level: FloatArray) -> tuple[float, float]:
        """How far the ground lies over a model that has this `level` at each point, or NaN.

        The second number is how much that varies. Both are 0 if too few points tell.
        """
        gaps = self.z - level
        known = np.isfinite(gaps)
        if np.count_nonzero(known & self.is_ground) >= MIN_SAMPLED:
            low, middle, high = np.quantile(gaps[known & self.is_ground], [0.1, 0.5, 0.9])
            return float(middle), float(high - low)
        if known.sum() < MIN_SAMPLED:
            return 0.0, 0.0
        low, gap, high = np.quantile(gaps[self.lowest(gaps)], [0.1, FAIR_SHARE, 0.5])
        return float(gap), float(high - low)

    def is_met(self, gap: float) -> bool:
        """Whether a model with this offset is the cloud's ground."""
        return abs(gap) <= (MAX_GROUND_GAP if self.has_class else MAX_FLOOR_GAP)

    def may_be_plants(self, gap: float, level: FloatArray) -> bool:
        """Whether the lowest points, `gap` over a model, are no sheet parallel to this level."""
        if self.has_class or not 0 < gap < TALLEST_TREE:
            return False
        offset, spread = self.offset(level)
        is_sheet = spread <= EXACTLY_PARALLEL and crowding(self.z - level - offset) >= MAX_CROWDING
        return gap < HIGHEST_CUT or not is_sheet

    def is_met_in_part(self, level: FloatArray) -> bool:
        """Whether a model with this level at each point is the ground of a fair share of blocks."""
        gaps = self.z - level
        return bool(np.mean(np.abs(gaps[self.lowest(gaps)]) < PARALLEL) > FAIR_SHARE)


def find_unit(floor: Floor, dtm: Raster) -> float:
    """The factor that brings the model's values to the cloud's ground; 1 if none is needed or does.

    A wrong unit stretches the relief too, which tells it from another datum.
    """
    level = dtm.values[dtm.index(floor.x, floor.y)].astype(float)
    if not np.isfinite(level).any() or np.nanmin(level) == np.nanmax(level):
        return 1.0
    is_mark = (level == 0) | (level == np.nanmin(level)) | (level == np.nanmax(level))
    if np.count_nonzero(np.isfinite(level) & ~is_mark) >= MIN_SAMPLED:
        level[is_mark] = np.nan
    gap, spread = floor.offset(level)
    if floor.is_met(gap) or floor.holds_heights:
        return 1.0
    for factor in FACTORS:
        left, scatter = floor.offset(factor * level)
        tolerance = max(UNIT_TOLERANCE * abs(factor * np.nanmedian(level)), PARALLEL)
        is_flatter = scatter <= spread + PARALLEL / 5 or abs(gap) > TALLEST_TREE
        if floor.may_be_plants(gap, factor * level):
            continue
        if abs(left) <= min(tolerance, TALLEST_TREE) and is_flatter:
            return factor
    return 1.0


def has_steps(dtm: Raster) -> bool:
    """Whether any neighbouring cells differ as they would beside a no-data mark."""
    return any((np.abs(np.diff(dtm.values, axis=axis)) > MIN_STEP).any() for axis in (0, 1))


def find_marks(floor: Floor | None, dtm: Raster) -> tuple[float, ...]:
    """The values that stand for no data: a wall surrounds them, and the cloud does not meet them.

    A lake has one value too, but meets its shore. Without a `floor`, the wall decides.
    """
    values = dtm.values.copy()
    marks = []
    for pick in np.nanmin, np.nanmax, lambda values: 0.0, np.nanmin, np.nanmax:
        if np.isnan(values).all():
            break
        value = float(pick(values))
        patch = np.abs(values - value) <= 1e-6 * abs(value)
        if patch.sum() < (1 if value in USUAL_MARKS else 4):
            continue
        is_whole = not np.isfinite(values[~patch]).any()
        if is_whole and (floor is None or value not in USUAL_MARKS):
            continue
        if not is_whole and not _is_walled(values, patch, value):
            continue
        over = np.empty(0) if floor is None else floor.z[patch[dtm.index(floor.x, floor.y)]]
        if len(over) and abs(np.quantile(over, FLOOR_SHARE) - value) <= MIN_STEP:
            continue
        if is_whole and floor and (not len(over) or floor.holds_heights):
            continue
        marks.append(value)
        values[patch] = np.nan
    return tuple(marks)


def _is_walled(values: FloatArray, patch: BoolArray, value: float) -> bool:
    """Whether the cells around a patch differ from its value by more than the terrain's slope."""
    beside = ndimage.maximum_filter(patch, 3)  # Its maker may have blended these with the patch.
    rest = np.where(beside, np.nan, values)
    if np.isnan(rest).all():
        rest = np.where(patch, np.nan, values)
    ring = rest[ndimage.maximum_filter(beside, 3) & np.isfinite(rest)]
    if not len(ring):
        ring = rest[np.isfinite(rest)]
    rises = np.abs(np.r_[np.diff(rest, axis=0).ravel(), np.diff(rest, axis=1).ravel()])
    steep = np.nanquantile(rises, 0.9) if np.isfinite(rises).any() else 0.0
    return bool(np.median(np.abs(ring - value)) > MIN_STEP + STEP_RATIO * steep)


def is_other_datum(floor: Floor, level: FloatArray) -> bool:
    """Whether a model with this level at each point is surely the cloud's ground, only moved."""
    gap, spread = floor.offset(level)
    is_parallel = spread < PARALLEL and MIN_SHIFT < abs(gap) <= TALLEST_TREE
    return is_parallel and not floor.may_be_plants(gap, level) and not floor.holds_heights


def find_misfits(floor: Floor, level: FloatArray, job: Job) -> BoolArray | None:
    """The lowest point of each block whose ground the model misses; None if those are few."""
    gaps = floor.z - level
    lowest = floor.lowest(gaps)
    if not lowest.any():
        return None
    is_ground = floor.is_ground
    cells = Raster.covering(Bounds.around(floor.x, floor.y), BLOCK).cells(floor.x, floor.y)
    if not floor.has_class and not floor.is_surface and _hangs_clear(floor, gaps, lowest):
        is_ground = filter_ground(floor.x, floor.y, floor.z, job)
        is_ground &= (np.bincount(cells, is_ground) > FAIR_SHARE * np.bincount(cells))[cells]
    is_buried = (np.bincount(cells, gaps < -MISFIT) > 1)[cells]  # One point may be a false echo.
    misfits = lowest & (is_buried | (is_ground & (gaps > MISFIT)))
    return misfits if misfits.sum() >= max(MIN_MISFITS, MISFIT_SHARE * lowest.sum()) else None


def _hangs_clear(floor: Floor, gaps: FloatArray, lowest: BoolArray) -> bool:
    """Whether there is a window in which no point comes down to the model."""
    x, y = floor.x[lowest], floor.y[lowest]
    grid = Raster.covering(Bounds.around(x, y), BLOCK)
    depth = np.nan_to_num(grid.highest(x, y, -gaps[lowest]).values, nan=-np.inf)
    return bool((ndimage.maximum_filter(depth, OPEN_WINDOW)[np.isfinite(depth)] < -MISFIT).any())
