"""Corrections from a table that may have both tops and crowns, either of which was edited."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.arrays import BoolArray
from ...base.job import Job
from ...base.shapes import has_shape
from ...base.text import tr
from ...trees.outlines import is_own_outline
from ...trees.table import Trees
from .corrections import Corrections, fit_their_fields, numbers_of

MEASURES = ("n_points", "height", "crown_area", "elevation", "confidence")  # No two trees agree.


def corrections_of_trees(name: str, trees: Trees, job: Job) -> Corrections:
    """From rows in the cloud's frame. A row that has no top is at NaN, and one with no crown None.

    While the crowns are as CrownCut drew them, the tops alone count. A row of a finished tree that
    lacks its crown or its top has had that deleted. Any other such row was added.
    """
    unit, shapes = trees.frame.horizontal, trees.shapes
    if shapes is None or not has_shape(shapes).any():
        return Corrections.of(name, unit, trees.top, trees.columns, job)
    has_top, has_crown = np.isfinite(trees.top).all(axis=1), has_shape(shapes)
    if not has_top.any():
        return Corrections.of_crowns(name, unit, shapes, trees.columns, job)

    fits, finished = fit_their_fields(shapes, trees.columns), _are_finished(trees)
    crown_deleted = finished & has_top & ~has_crown
    top_deleted = finished & fits & ~has_top
    as_drawn = fits & is_own_outline(shapes) & (has_top | _have_own_ids(trees))
    if as_drawn[has_crown].all() and not crown_deleted.any():
        message = tr("The crowns of {name} are as CrownCut drew them, so its tops are used.")
        job.note(message.format(name=name))
        tops = trees[has_top | ~has_crown]
        return Corrections.of(name, unit, tops.top, tops.columns, job)

    message = tr(
        "The crowns of {name} have been edited, so they are used, together with any tops that were "
        "moved, added or deleted."
    )
    job.note(message.format(name=name))
    # The top of a crown that has changed since it was measured says nothing of it.
    top = np.where((fits | ~has_crown)[:, None], trees.top, np.nan)
    return Corrections.of_crowns(
        name, unit, shapes, trees.columns, job, top=top, lacks_top=top_deleted, gone=crown_deleted
    )


def _are_finished(trees: Trees) -> BoolArray:
    """Which rows have an id and measures that no other row has. A pasted copy has not."""
    counted, judged = (numbers_of(trees.columns, f, len(trees)) for f in ("n_points", "confidence"))
    known = np.isfinite(counted if np.isfinite(counted).any() else judged)  # Rasters count none.
    return known & _have_own_ids(trees) & ~_repeat(trees, *MEASURES)


def _have_own_ids(trees: Trees) -> BoolArray:
    return (numbers_of(trees.columns, "tree_id", len(trees)) > 0) & ~_repeat(trees, "tree_id")


def _repeat(trees: Trees, *fields: str) -> BoolArray:
    """Which rows share their numbers in these fields with another."""
    table: NDArray[Any] = np.column_stack(
        [numbers_of(trees.columns, f, len(trees)) for f in fields]
    )
    _, group, size = np.unique(
        np.nan_to_num(table), axis=0, return_inverse=True, return_counts=True
    )
    return np.asarray(size[group.ravel()] > 1)
