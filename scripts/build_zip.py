"""Builds the ZIP that QGIS installs: build_zip.py FOLDER. The same files give the same bytes."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from bundle import bundled_files
from manual import manual_files

ROOT = Path(__file__).resolve().parents[1]
FILES = ("__init__.py", "plugin.py", "metadata.txt", "README.md", "LICENSE")
FOLDERS = ("algorithms", "api", "core", "docs", "i18n", "icons", "provider")
SHIPPED = {".py", ".json", ".csv", ".txt", ".md", ".html", ".css", ".j2", ".model3", ".qml"}
SHIPPED |= {".qm", ".npz", ".svg", ".png", ".jpg", ".webp"}
LEFT_OUT = {".pyc", ".ts"}
MAX_BYTES = 25_000_000
REQUIRED = ("name", "description", "about", "version", "qgisMinimumVersion", "author", "email")
REQUIRED += ("repository", "tracker", "homepage")


def contents() -> list[str]:
    """The files to ship. One of an unknown kind stops the build, since it may be a binary."""
    names = list(FILES)
    for path in (path for folder in FOLDERS for path in (ROOT / folder).rglob("*")):
        name = path.relative_to(ROOT).as_posix()
        if path.is_dir() or "/." in name or "__pycache__" in name or path.suffix in LEFT_OUT:
            continue
        if path.suffix not in SHIPPED:
            sys.exit(f"{name} is of no kind that is shipped. Remove it, or add it to SHIPPED.")
        names.append(name)
    return sorted(names)


def build(target: Path) -> None:
    files = {name: (ROOT / name).read_bytes() for name in contents()}
    files |= manual_files(files) | bundled_files()
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(f"crowncut/{name}")  # Dated 1980.
            entry.create_system, entry.external_attr = 3, 0o100644 << 16  # Unix, rw-r--r--.
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    if (size := target.stat().st_size) > MAX_BYTES:
        target.unlink()
        sys.exit(f"The ZIP has {size:,} bytes, and the plugin repository takes {MAX_BYTES:,}.")


def main(folder: Path) -> None:
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata = parser["general"]
    target = folder / f"crowncut-{metadata['version']}.zip"
    build(target)
    print(target)
    if missing := [key for key in REQUIRED if not metadata.get(key)]:
        print(
            f"It installs in QGIS. To publish it, metadata.txt still needs: {', '.join(missing)}. "
            "See docs/development/releasing.md.",
            file=sys.stderr,
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
