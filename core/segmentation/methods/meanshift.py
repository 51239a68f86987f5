"""Voxel mean shift, then iterative NCut of the clusters of several trees (Yan et al. 2018)."""

from __future__ import annotations

from functools import partial

from ...base.arrays import IntArray
from ..graph.partition import Partition, Repair, apply_repairs
from ..graph.rejoin import rejoin
from ..graph.repair import absorb_fragments, adopt_strays, anchor_open_tops
from ..graph.weights import build_graph
from .meanshift_modes import cluster_by_mean_shift
from .meanshift_split import split_clusters
from .settings.meanshift import MeanShiftSettings
from .tile_input import TileInput

OPEN_RADIUS = 1.0  # A top with nothing higher this near (m) is a tree's, however slender.


def segment(tile: TileInput, settings: MeanShiftSettings) -> IntArray:
    """Give each point of the tile a tree from 0, or -1."""
    graph = build_graph(tile.points, settings)
    clusters = cluster_by_mean_shift(graph.voxels, tile.points, settings)
    # A tier of branches can hold a mode of its own, so the parts are not bound to these clusters.
    parts = Partition(graph, split_clusters(graph, clusters, settings))
    repairs: list[Repair] = [
        partial(anchor_open_tops, radius=OPEN_RADIUS),
        rejoin,
        adopt_strays,
        partial(absorb_fragments, points=tile.points, min_area=settings.least_crown()),
    ]
    return apply_repairs(parts, repairs).point_labels()
