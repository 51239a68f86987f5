import random

from crowncut.core.io.cells import number
from crowncut.core.io.sheets import read_sheet
from crowncut.core.job import Job

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1252"]


def test_random_tables_come_back_in_any_dialect(tmp_path):
    for seed in range(200):
        rng = random.Random(seed)
        mark, end = rng.choice(",;\t|"), rng.choice(["\n", "\r\n", "\r"])
        rows = [[rng.randrange(-9999, 9999) / 8 for _ in "xyh"] for _ in range(rng.randint(1, 9))]
        lines = [mark.join(map(str, row)).replace(".", "." if mark == "," else ",") for row in rows]
        text = end.join([*rng.choice([[], ["Forêt", ""]]), mark.join("xyé"), *lines, ""])
        (tmp_path / "t.csv").write_bytes(text.encode(rng.choice(ENCODINGS)))
        names, cells = read_sheet(tmp_path / "t.csv", Job())
        assert (names, [list(map(number, row)) for row in cells]) == (list("xyé"), rows)


def test_chablais_gives_the_same_assessment_in_each_form(run, chablais, tmp_path):
    clean = chablais.with_name("reference.csv")
    body = clean.read_text().split("\n", 1)[1].replace(",", ";").replace(".", ",")
    expected = run("assessaccuracy", INPUT=clean, REFERENCE_LAYER=clean)
    for encoding in ENCODINGS:
        path = tmp_path / f"{encoding}.csv"
        path.write_text(f"Forêt\n\nX;Y;Höhe (m);BHD;Art\n{body}\n;;;;\nFin\n", encoding=encoding)
        assert run("assessaccuracy", INPUT=clean, REFERENCE_LAYER=path) == expected
