"""How near each kind of outline comes to the crowns that are seen from above, in simulation."""

from __future__ import annotations

import numpy as np
import shapely
from common import markdown

from crowncut.core.accuracy.simulation.scan import SOUTH, WEST, sample_forest
from crowncut.core.accuracy.simulation.settings import ForestSettings
from crowncut.core.base.job import Job
from crowncut.core.pipeline import delineate
from crowncut.core.settings import Settings

KINDS = ("edge", "rounded", "hull")
FORESTS = (("conifer", 10), ("broadleaf", 10), ("mixed", 2), ("mixed", 30))
SIZE, CELL = 100, 0.2


def scores(forest: ForestSettings) -> list[str]:
    """For each kind of outline, the mean IoU and the share of the true area."""
    scan = sample_forest(forest, Job())
    grid = np.mgrid[CELL / 2 : SIZE : CELL, CELL / 2 : SIZE : CELL].reshape(2, -1).T
    grid += [WEST, SOUTH]
    seen = scan.uppermost_trees(grid, forest.slope)
    cells = []
    for kind in KINDS:
        settings = Settings(outline=kind)
        found = delineate(scan.returns, settings, Job())
        both = np.zeros((len(found.trees) + 1, len(scan.forest) + 1))
        np.add.at(both, (found.tree_id, scan.tree_id * (scan.height >= settings.min_height)), 1)
        hit = (both > 0.5 * (both.sum(1)[:, None] + both.sum(0) - both))[1:, 1:]
        crowns, areas = found.trees.crowns, []
        for row, tree in np.argwhere(hit & ~scan.forest.understory):
            true = grid[seen == tree + 1]
            inside = shapely.contains_xy(crowns[row], *true.T).sum()
            areas.append((inside * CELL**2, crowns[row].area, len(true) * CELL**2))
        shared, drawn, visible = np.transpose(areas)
        iou = np.mean(shared / (drawn + visible - shared))
        cells.append(f"{iou:.2f} ({drawn.sum() / visible.sum():.2f})")
    return cells


def table() -> str:
    columns = [
        scores(ForestSettings(forest, SIZE, understory_trees=100, density=density, seed=seed))
        for seed, (forest, density) in enumerate(FORESTS, 400)
    ]
    head = ["Outline", *(f"{forest}, {density} pulses/m²" for forest, density in FORESTS)]
    return markdown(head, ([f"`{kind}`", *row] for kind, row in zip(KINDS, zip(*columns))))
