from dataclasses import replace

import numpy as np
import pytest
from pyogrio.raw import read, write
from shapely import wkb
from shapely.geometry import Point, box

import crowncut
from crowncut.core.accuracy.simulation.scan import SOUTH, WEST
from crowncut.core.base.errors import InputError
from crowncut.core.workflows.survey import driver

CRS = "EPSG:32632"
SEAM = 500_040  # The x of a seam between blocks of 30 m tiles.


def crowns_of(results):
    return dict(zip(results.columns["tree_id"], map(wkb.loads, results.crowns)))


def save(path, rows, layer="crowns", /, **fields):
    """Rows of an id and a shape."""
    ids, shapes = zip(*rows)
    values = [np.array(ids, float), *map(np.array, fields.values())]
    records = np.array([shape.wkb for shape in shapes], object)
    names = ["tree_id", *fields]
    write(str(path), records, values, names, layer=layer, geometry_type="Unknown", crs=CRS)
    return path


def labels(results):
    return np.concatenate([las.treeID for las in results.clouds.values()])


def rows_of(results):
    rows = zip(map(tuple, results.tops), *results.columns.values())
    return dict(zip(results.columns["tree_id"], rows))


@pytest.fixture(scope="module")
def edits(unbroken):
    """The crowns after a merge across the seam, a split along it, and a deletion on it."""
    crowns = crowns_of(unbroken)
    across = sorted(
        (tree for tree, shape in crowns.items() if shape.bounds[0] < SEAM < shape.bounds[2]),
        key=lambda tree: abs(crowns[tree].centroid.x - SEAM),
    )
    cut, deleted, merged = across[:3]
    x = dict(zip(unbroken.columns["tree_id"], unbroken.tops[:, 0]))
    beyond = [t for t in crowns if (x[t] < SEAM) != (x[merged] < SEAM) and t not in across[:3]]
    taken = min(beyond, key=lambda tree: crowns[tree].distance(crowns[merged]))
    crowns[merged] = crowns[merged] | crowns.pop(taken)
    whole, west = crowns.pop(cut), box(0, 0, SEAM, 1e7)
    del crowns[deleted]
    rows = [*crowns.items(), (cut, whole & west), (cut, whole - west)]
    return rows, (merged, taken, cut, deleted)


def test_crowns_are_merged_split_and_deleted_across_seams_as_in_memory(
    delineate, tiles, whole, unbroken, edits, tmp_path
):
    rows, (merged, taken, cut, deleted) = edits
    after = delineate(tiles, "--priors", save(tmp_path / "a.gpkg", rows), output=tmp_path / "b")
    new = max(tree for tree, _ in rows) + 1
    old, now = labels(unbroken), labels(after)
    expected = np.select([old == taken, old == deleted], [merged, 0], old)
    assert np.array_equal(np.where(now == new, cut, now), expected) and (now == new).any()
    before, found = rows_of(unbroken), rows_of(after)
    assert len(found) == len(after.tops) == len(rows)
    assert {tree for tree in found if found[tree] != before.get(tree)} == {merged, cut, new}
    assert crowns_of(after)[merged].equals(dict(rows)[merged])

    assert delineate(tiles, "--priors", tmp_path / "b") == after
    trees = crowncut.delineate(whole, priors=tmp_path / "a.gpkg", tile_size=30).trees
    assert dict(zip(trees["tree_id"], trees["n_points"])) == dict(
        zip(after.columns["tree_id"], after.columns["n_points"])
    )


@pytest.mark.once
def test_a_stopped_run_works_anew_only_around_changed_crowns(
    delineate, tiles, edits, tmp_path, capsys, monkeypatch
):
    def stop(*_, **__):
        raise InputError("stopped")

    rows, out = list(edits[0]), tmp_path / "out"
    with monkeypatch.context() as patch:
        patch.setattr(driver, "write_results", stop)
        given = save(tmp_path / "a.gpkg", rows)
        delineate(tiles, "--priors", given, "--no-points", output=out, status=2)
    tree, shape = rows[0]
    rows[0] = tree, shape - shape.centroid.buffer(0.3)  # Its box stays as it was.
    again = delineate(tiles, "--priors", save(tmp_path / "b.gpkg", rows), "--no-points", output=out)
    assert crowns_of(again)[tree].equals(rows[0][1]) and len(again.tops) == len(rows)
    log = capsys.readouterr().err
    done, total = log.split("earlier run finished: ")[1].split(".")[0].split(" of ")
    assert 0 < int(done) < int(total)


@pytest.mark.once
def test_the_crowns_of_an_area_give_its_trees_back(delineate, tiles, unbroken, tmp_path, capsys):
    shape = box(WEST + 20, SOUTH + 20, WEST + 50, SOUTH + 70)
    area = save(tmp_path / "area.gpkg", [(1, shape)])
    inside = {t: row for t, row in rows_of(unbroken).items() if shape.contains(Point(*row[0]))}
    crowns = save(
        tmp_path / "a.gpkg", [row for row in crowns_of(unbroken).items() if row[0] in inside]
    )
    assert rows_of(delineate(tiles, "--priors", crowns, "--area", area, "--no-points")) == inside
    assert "Warning" not in capsys.readouterr().err


def test_crowns_of_another_place_and_crowns_too_wide_to_join_are_refused(
    delineate, tiles, unbroken, tmp_path, capsys
):
    delineate(tiles, "--priors", save(tmp_path / "a.gpkg", [(1, box(0, 0, 5, 5))]), status=2)
    assert "None of the crowns in a.gpkg lies on the cloud" in capsys.readouterr().err
    crowns = crowns_of(unbroken)
    far = crowns[min(crowns)] | crowns[max(crowns)]
    delineate(tiles, "--priors", save(tmp_path / "b.gpkg", [(7, far)]), status=2)
    assert "more than a survey can join: 7 (" in capsys.readouterr().err


class Results:
    """The two layers of a small plot's trees.gpkg, as rows by id that can be edited and saved."""

    def __init__(self, cloud, folder):
        self.cloud, self.folder, self.first = cloud, folder, crowncut.delineate(cloud)
        self.first.write(folder / "first", points=False)
        for layer in ("tops", "crowns"):
            meta, _, shapes, values = read(folder / "first" / "trees.gpkg", layer=layer)
            rows = (dict(zip(meta["fields"], row)) for row in zip(*values))
            rows = (dict(row, shape=wkb.loads(bytes(s))) for row, s in zip(rows, shapes))
            setattr(self, layer, {row["tree_id"]: row for row in rows})
        self.largest = sorted(self.crowns, key=lambda tree: -self.crowns[tree]["crown_area"])

    def again(self):
        path = self.folder / "edited.gpkg"
        for layer in ("tops", "crowns"):
            rows = list(getattr(self, layer).values())
            fields = {name: [row[name] for row in rows] for name in rows[0]}
            save(path, zip(fields.pop("tree_id"), fields.pop("shape")), layer, **fields)
        result = crowncut.delineate(self.cloud, priors=path)
        self.log = " ".join(str(note) for note in result.notes)
        return result


@pytest.fixture
def results(sample_laz, tmp_path):
    return Results(sample_laz, tmp_path)


def test_a_file_whose_crowns_are_as_drawn_is_corrected_by_its_tops(results):
    gone = results.largest[0]
    del results.tops[gone]
    for row in results.crowns.values():
        row["species"] = f"kind {row['tree_id']}"
    after = results.again()
    assert "so its tops are used" in results.log
    alone = crowncut.delineate(results.cloud, priors=f"{results.folder}/edited.gpkg|layername=tops")
    assert np.array_equal(after.tree_id, alone.tree_id) and gone not in after.tree_id
    assert after.trees["species"].tolist() == [f"kind {tree}" for tree in results.tops]


@pytest.mark.filterwarnings("ignore:Tops in edited")
def test_a_crown_deleted_from_a_file_is_gone_though_its_top_is_left(results):
    gone, old = results.largest[0], results.first.tree_id
    del results.crowns[gone]
    assert np.array_equal(results.again().tree_id, np.where(old == gone, 0, old))
    assert "have been edited, so they are used" in results.log
    table = crowncut.read_trees(results.folder / "edited.gpkg")
    assert np.array_equal(
        crowncut.delineate(results.cloud, priors=table).tree_id, np.where(old == gone, 0, old)
    )


@pytest.mark.filterwarnings("ignore:The tops and the crowns")
def test_edits_of_both_layers_and_the_fields_of_both_all_count(results):
    tops, crowns, old = results.tops, results.crowns, results.first.tree_id
    merged, doubled, lopped = results.largest[:3]
    taken = min(
        results.largest[3:], key=lambda t: crowns[t]["shape"].distance(tops[merged]["shape"])
    )
    crowns[merged]["shape"] |= crowns.pop(taken)["shape"]
    del tops[lopped]
    beside = tops[doubled]["shape"].buffer(2.2).exterior & crowns[doubled]["shape"]
    tops["copy"] = dict(tops[doubled], shape=beside.representative_point())
    for layer, word in ((tops, "top"), (crowns, "crown")):
        for row in layer.values():
            row.update({f"of_{word}": row["tree_id"], "remark": word})
    after, new = results.again(), max(results.largest) + 1
    assert set(after.trees["tree_id"]) == {*results.largest, new} - {taken, lopped}
    assert (after.tree_id[np.isin(old, [merged, taken])] == merged).all()
    assert (old[after.tree_id == new] == doubled).mean() > 0.5
    assert len(set(after.tree_id[old == lopped])) == 1
    row = after.trees[after.trees["tree_id"] == merged]
    assert row.crowns[0].equals(crowns[merged]["shape"])
    names = ("of_top", "of_crown", "remark", "remark_crown")
    assert [row[name][0] for name in names] == [merged, merged, "top", "crown"]
    assert "differ in the field remark" in results.log


def test_a_top_added_to_a_new_piece_makes_no_third_tree(results):
    tree, old = results.largest[0], results.first.tree_id
    top, crown = results.tops[tree], results.crowns[tree]
    near = top["shape"].buffer(1.0)
    results.crowns["piece"] = dict(crown, shape=crown["shape"] - near)
    results.tops["copy"] = dict(top, shape=results.crowns["piece"]["shape"].representative_point())
    crown["shape"] &= near
    after = results.again()
    assert set(after.tree_id[old == tree]) == {tree, max(results.largest) + 1}
    assert after.trees["height"][after.trees["tree_id"] == tree] == top["height"]
    assert len(after.trees) == len(results.largest) + 1


def test_a_table_of_edited_crowns_is_taken_in_python_and_can_be_written(results):
    first, path = results.first, results.folder / "first" / "trees.gpkg"
    table = crowncut.read_trees(path, layer="crowns")
    shapes = table.shapes.copy()
    shapes[0] = shapes[0] | shapes[1]
    edited = replace(table, shapes=shapes)[np.arange(len(table)) != 1]
    after = crowncut.delineate(results.cloud, priors=edited)
    assert np.array_equal(after.tree_id, np.where(first.tree_id == 2, 1, first.tree_id))
    assert np.array_equal(crowncut.delineate(results.cloud, priors=after).tree_id, after.tree_id)
    after.trees = after.trees[:5]
    after.write(results.folder / "second")
    assert crowncut.read_trees(results.folder / "second").crowns[0].equals(shapes[0])
    assert "Corrected crowns" in (results.folder / "second" / "report.html").read_text("utf-8")
