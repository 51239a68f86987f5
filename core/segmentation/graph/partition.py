"""What a cut gives, and what a repair takes and gives."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from ...base.arrays import IntArray
from .weights import Graph


@dataclass(frozen=True)
class Partition:
    """The n nodes of a graph, shared among parts. After the last repair each part is a tree."""

    graph: Graph
    labels: IntArray  # (n,): each node's part, from 0 and maybe with gaps; -1 for a stray.
    # (n,): if the parts were cut from clusters that each hold a tree, each node's cluster or -1.
    clusters: IntArray | None = None
    # The nodes that are known to be in a tree. The part of such a node is joined to no other.
    anchors: IntArray = field(default_factory=lambda: np.empty(0, np.intp))

    @classmethod
    def of_strays(cls, graph: Graph) -> Partition:
        """The partition in which no node has a part yet."""
        return cls(graph, np.full(len(graph), -1))

    def tops(self) -> IntArray:
        """The highest node of each part that has one, in the order of the parts."""
        top = self.graph.voxels.peaks.highest(self.labels + 1, int(self.labels.max()) + 2)[1:]
        return top[top >= 0]

    def point_labels(self) -> IntArray:
        """The part of each point that the graph was built from, or -1."""
        return self.labels[self.graph.voxels.of_point]


# A method binds whatever else a repair takes with `functools.partial`.
Repair = Callable[[Partition], Partition]


def apply_repairs(partition: Partition, repairs: Iterable[Repair]) -> Partition:
    """Run the repairs in their order, each on the result of the one before."""
    for repair in repairs:
        partition = repair(partition)
    return partition
