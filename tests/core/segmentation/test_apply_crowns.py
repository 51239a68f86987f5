"""Cones on a grid, whose true labels stand in for a method's."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box

from crowncut.core import pipeline
from crowncut.core.base.geometry import contains
from crowncut.core.base.job import Job
from crowncut.core.base.points import Points
from crowncut.core.base.raster import Bounds, Raster
from crowncut.core.base.shapes import shape_column
from crowncut.core.segmentation.apply_crowns import correct_crowns
from crowncut.core.segmentation.refine.corrections import Corrections
from crowncut.core.segmentation.refine.deleted_tops import join_deleted_trees
from crowncut.core.segmentation.refine.outcome import note_outcome
from crowncut.core.trees.metrics import CanopyContext
from crowncut.core.trees.settings import CrownSettings

WEST, EAST, UNDER, SHOULDER = 1, 2, 3, 4
# x, y, height and radius. The last two lie wholly within the first's rounded outline.
CONES = [(10, 10, 24, 6), (21, 10, 20, 5), (8, 10, 6, 1.5), (12, 12.5, 0, 0)]


class Plot:
    def __init__(self, outline):
        self.settings = CrownSettings(outline=outline)
        x, y = (axis.ravel() for axis in np.mgrid[0:30:0.2, 0:20:0.2] + 0.013)
        parts = []
        for label, (east, north, top, radius) in enumerate(CONES[:3], 1):
            out = np.hypot(x - east, y - north) / radius
            parts.append(np.c_[x, y, top * (1 - 0.45 * out), np.full(len(x), label)][out < 1])
        x, y, height, labels = np.concatenate(parts).T
        self.xy, self.labels = np.c_[x, y], labels.astype(int)
        self.labels[(labels == WEST) & (np.hypot(x - 12, y - 12.5) < 0.9)] = SHOULDER
        self.points = Points(x, y, height, height)
        centres = Raster.covering(Bounds(0, 0, 30, 20), 1.0)
        centres.values[:] = 0
        self.context = CanopyContext.of(self.points, np.ones(len(x), bool), centres)
        self.trees = self.describe(self.labels)
        self.crowns = dict(enumerate(self.trees.crowns, 1))

    def describe(self, labels, drawn=None):
        return pipeline.describe(
            self.points, labels, self.context, self.settings, job=Job(), drawn=drawn
        )

    def correct(self, crowns, **fields):
        """The ids of the points for crowns by id. A second round must change nothing."""
        columns = {name: np.array([own.get(t) for t in crowns]) for name, own in fields.items()}
        tree_id, self.found = self._run(
            crowns.values(), {"tree_id": np.array([*crowns]), **columns}
        )
        log = self.log
        again, found = self._run(self.found.crowns, self.found.columns)
        assert np.array_equal(again, tree_id)
        assert all(np.array_equal(found[name], self.found[name]) for name in found.columns)
        self.log = log
        return tree_id

    def _run(self, shapes, columns):
        job = Job()
        given = Corrections.of_crowns("crowns", 1.0, shape_column([*shapes]), columns, job)
        done = correct_crowns(
            self.points, self.labels, self.trees, given, correct_tops=None, job=job
        )
        note_outcome(given, done.ids, {fate: len(v) for fate, v in done.fates.items()}, job)
        self.log = " ".join(note.text for note in job.notes)
        return done.tree_id, self.describe(done.tree_id, done.drawn)

    def without(self, *trees):
        return {tree: shape for tree, shape in self.crowns.items() if tree not in trees}


@pytest.fixture(scope="module", params=["edge", "rounded"])
def plot(request):
    plot = Plot(request.param)
    assert plot.trees["layer"].tolist() == ["canopy", "canopy", "understory", "canopy"]
    return plot


rounded = pytest.mark.parametrize("plot", ["rounded"], indirect=True)


@pytest.mark.parametrize("plot", ["edge"], indirect=True)
@pytest.mark.parametrize("taken", [EAST, SHOULDER])
def test_crowns_that_share_a_border_merge_into_one_polygon_with_all_their_points(plot, taken):
    both = plot.crowns[WEST] | plot.crowns[taken]
    assert both.geom_type == "Polygon"
    found = plot.correct({**plot.without(taken), WEST: both})
    assert np.array_equal(found, np.where(plot.labels == taken, WEST, plot.labels))


@pytest.mark.parametrize("plot", ["edge"], indirect=True)
def test_a_reshaped_crown_does_not_inherit_from_a_deleted_one_whose_border_it_shares(plot):
    cut = plot.crowns[WEST] - box(0, 0, 5, 20)
    found = plot.correct({**plot.without(EAST), WEST: cut})
    assert not found[plot.labels == EAST].any() and found[plot.labels == WEST].mean() > 0.9


@rounded
def test_crowns_that_do_not_touch_merge_into_a_multipolygon_with_all_their_points(plot):
    both = plot.crowns[WEST] | plot.crowns[EAST]
    assert both.geom_type == "MultiPolygon"
    found = plot.correct({**plot.without(EAST), WEST: both})
    assert np.array_equal(found, np.where(plot.labels == EAST, WEST, plot.labels))


def test_a_merge_that_keeps_the_fields_of_an_understory_tree_is_not_cut_to_its_height(plot):
    both = plot.crowns[UNDER] | plot.crowns[EAST]
    crowns = {**plot.without(EAST), UNDER: both}
    found = plot.correct(crowns, layer={UNDER: "understory"}, height={UNDER: 6})
    assert np.array_equal(found, np.where(plot.labels == EAST, UNDER, plot.labels))


def test_a_crown_drawn_around_a_deleted_neighbour_takes_it_whole(plot):
    around = (plot.crowns[WEST] | plot.crowns[EAST]).convex_hull.buffer(0.2)
    found = plot.correct({**plot.without(EAST), WEST: around})
    assert np.array_equal(found, np.where(plot.labels == EAST, WEST, plot.labels))


def test_a_grown_crown_takes_nothing_from_untouched_trees_beside_or_under_it(plot):
    for grown in (plot.crowns[EAST] | box(6, 8, 20, 12), plot.crowns[EAST].buffer(4)):
        assert np.array_equal(plot.correct({**plot.crowns, EAST: grown}), plot.labels)


def test_a_border_moves_when_the_crowns_on_both_sides_are_reshaped(plot):
    strip = box(13.5, 0, 20, 20)
    crowns = {WEST: plot.crowns[WEST] - strip, EAST: plot.crowns[EAST] | strip}
    found = plot.correct({**plot.crowns, **crowns})
    clear = np.abs(plot.points.x - 13.5) > 0.5
    moved = (plot.labels == WEST) & (plot.points.x > 13.5)
    assert np.array_equal(found[clear], np.where(moved, EAST, plot.labels)[clear])


def test_a_piece_split_off_and_merged_into_the_neighbour_goes_with_its_fringe(plot):
    west = box(0, 0, 13.5, 20)
    crowns = {WEST: plot.crowns[WEST] & west, EAST: plot.crowns[EAST] | (plot.crowns[WEST] - west)}
    moved = (plot.labels == WEST) & (plot.points.x > 13.5)
    found = plot.correct({**plot.crowns, **crowns})
    clear = np.abs(plot.points.x - 13.5) > 0.7  # The fringe is parted square to the outline.
    assert np.array_equal(found[clear], np.where(moved, EAST, plot.labels)[clear]) and found.all()


def test_the_middle_of_three_pieces_gets_its_points(plot):
    edges = {EAST: (0, 20.9), 8: (20.9, 21.1), 9: (21.1, 30)}
    pieces = {n: plot.crowns[EAST] & box(west, 0, east, 20) for n, (west, east) in edges.items()}
    found = plot.correct({**plot.crowns, **pieces})
    assert np.array_equal(np.isin(found, [*pieces]), plot.labels == EAST)
    assert np.ptp(plot.points.x[found == 8]) < 0.01


def test_a_new_crown_takes_what_it_covers_but_not_the_understory_nor_a_top(plot):
    new = Point(9, 10).buffer(1.6)
    found, covered = plot.correct({**plot.crowns, 9: new}), contains(new, plot.xy)
    expected = np.where(covered & (plot.labels == WEST), 9, plot.labels)
    expected[plot.points.height.argmax()] = WEST
    assert np.array_equal(found, expected)
    assert "gave points to a new crown drawn over them: 1." in plot.log


@rounded
def test_a_new_crown_beside_a_tree_takes_only_its_fringe(plot):
    new = Point(27.5, 10).buffer(3.5)
    found = plot.correct({**plot.crowns, 9: new})
    fringe = contains(new, plot.xy) & ~contains(plot.crowns[EAST], plot.xy)
    assert fringe.any() and np.array_equal(found, np.where(fringe, 9, plot.labels))


def test_a_crown_drawn_as_understory_takes_nothing_over_its_height(plot):
    new = Point(24, 10).buffer(1.2)
    found = plot.correct({**plot.crowns, 9: new}, layer={9: "understory"}, height={9: 14.5})
    low = contains(new, plot.xy) & (plot.points.height < 14.505)
    assert np.array_equal(found, np.where(low, 9, plot.labels))
    assert plot.found["layer"][-1] == "understory"


@rounded
def test_a_crown_deleted_inside_another_is_gone_until_that_is_edited_too(plot):
    gone = np.isin(plot.labels, [UNDER, SHOULDER])
    assert np.array_equal(plot.correct(plot.without(UNDER, SHOULDER)), plot.labels * ~gone)
    assert "lay wholly inside another: 2." in plot.log
    corners = np.array(plot.crowns[WEST].exterior.coords)
    corners[5, 1] += 0.1
    found = plot.correct({**plot.without(UNDER, SHOULDER), WEST: Polygon(corners)})
    assert np.array_equal(found, np.array([0, WEST, EAST, 0, WEST])[plot.labels])


@rounded
@pytest.mark.parametrize("inner", [UNDER, SHOULDER])
def test_a_merge_with_a_crown_that_lies_wholly_inside_is_told_from_its_deletion(plot, inner):
    union = plot.crowns[WEST] | plot.crowns[inner]
    assert union.equals(plot.crowns[WEST])
    found = plot.correct({**plot.without(inner), WEST: union})
    assert np.array_equal(found, np.where(plot.labels == inner, WEST, plot.labels))
    clockwise = {t: Polygon(c.exterior.coords[::-1]) for t, c in plot.without(inner).items()}
    assert np.array_equal(plot.correct(clockwise), plot.labels * (plot.labels != inner))


def test_copies_and_crowns_over_nothing_are_named_and_a_bow_tie_is_mended(plot):
    bow_tie = Polygon([(18, 7), (24, 13), (24, 7), (18, 13)])
    more = {7: plot.crowns[WEST], 8: box(0, 0, 1, 1), 9: None, EAST: bow_tie}
    found = plot.correct({**plot.crowns, **more})
    assert set(found) == {0, *plot.crowns} and plot.found["crown_area"][1] == 18
    assert "not used: 3 of 7. They are: 8 (0.5, 0.5); 7 (" in plot.log


def test_the_largest_piece_keeps_the_id_unless_another_is_unchanged():
    shapes = shape_column([box(0, y, width, y + 1) for y, width in enumerate([1, 3, 9, 2])])
    columns = {"tree_id": np.array([1, 1, 2, 2]), "crown_area": np.array([4, 4, 2, 2])}
    assert Corrections.of_crowns("a", 1, shapes, columns, Job()).tree_id.tolist() == [3, 1, 4, 2]


def joined(plot, tree, reach):
    """The ids of a tree's points once its top is deleted."""
    top = plot.points[plot.points.highest(plot.labels - 1, len(CONES))]
    owner = join_deleted_trees(
        plot.points,
        np.where(plot.labels == tree, 0, -1),
        np.where(plot.labels == tree, -1, plot.labels - 1),
        tops=top,
        reach=np.full(len(top), reach),
        takes_taller=np.zeros(len(top), bool),
    )
    assert np.array_equal(owner[plot.labels != tree] + 1, plot.labels[plot.labels != tree])
    return set(owner[plot.labels == tree] + 1)


def test_a_deleted_top_goes_whole_to_a_taller_tree_that_touches_and_reaches_it(plot):
    assert joined(plot, SHOULDER, 7) == joined(plot, EAST, 12) == {WEST}
    assert joined(plot, EAST, 7) == joined(plot, WEST, 50) == joined(plot, UNDER, 50) == {0}
