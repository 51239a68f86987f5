"""Plots, stems and species, as spreadsheets save them, give one inventory in every host."""

import pytest

import crowncut
from crowncut.core.io.tables.references import read_point_ids

pytestmark = pytest.mark.filterwarnings("ignore::crowncut.CrownCutWarning")

NAMES = ["Picea abies", "Hêtre"]
TABLES = {
    "PLOTS": [
        ["plot", "x", "y", "radius"],
        *([f"Pé{n}", 500_008.5 + 14 * n, 5_000_014.5, 6.5] for n in range(4)),
    ],
    "STEMS": [
        ["plot", "dbh", "height", "species"],
        *([f"Pé{n % 4}", 20.5 + n, 18.5 + n / 2, NAMES[n % 2]] for n in range(14)),
    ],
    "SPECIES_TABLE": [["species", "wood_density"], [NAMES[0], 0.41], [NAMES[1], 0.62]],
}
TREES = [
    ["x", "y", "height", "crown_width"],
    *([500_003 + n % 8 * 7, 5_000_003 + n // 8 * 7, 12 + n / 2, 3 + n / 9] for n in range(32)),
]
# The lines above the table, the pattern of a cell, the separator, the line's end and the encoding.
FORMS = {
    "european": ("sep=;\r\n", "{}", ";", ";\r\n", "cp1252"),
    "unicode text": ("Survey\r\n\r\n", "{}", "\t", "\r\n", "utf-16"),
    "quoted": ("", '"{}"', ",", "\r", "utf-8-sig"),
}


def save(path, rows, form=("", "{}", ",", "\n", "utf-8")):
    top, cell, separator, end, encoding = form
    text = top + "".join(separator.join(map(cell.format, row)) + end for row in rows)
    path.write_bytes((text.replace(".", ",") if separator == ";" else text).encode(encoding))
    return path


def test_each_form_gives_the_inventory_of_the_plain_one(run, tmp_path):
    trees = save(tmp_path / "trees.csv", TREES)

    def carbon(name, *form):
        given = {key: save(tmp_path / f"{name}{key}.csv", TABLES[key], *form) for key in TABLES}
        in_python = crowncut.inventory(trees, **{key.lower(): given[key] for key in given})
        in_qgis = run("standinventory", INPUT=trees, **given)
        assert in_qgis["CORRECTED"] == "yes"
        return in_qgis["CARBON_T_HA"], in_python.whole["carbon_t_ha"]

    expected, _ = carbon("plain")
    for name, form in FORMS.items():
        assert carbon(name, form) == pytest.approx((expected, expected)), name


@pytest.mark.parametrize("form", [("", "{}", "", "\r\n", "utf-16"), FORMS["quoted"]])
def test_a_list_of_ids_is_read_as_a_spreadsheet_saves_it(tmp_path, form):
    path = save(tmp_path / "ids.txt", [[1], [0], [1200]], form)
    assert read_point_ids(path, "a.laz", 3).tolist() == [1, 0, 1200]
