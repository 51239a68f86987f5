"""The commands that install libraries on each kind of system."""

from __future__ import annotations

import re
import shlex
import sys
import sysconfig
from pathlib import Path

from .libraries import LIBRARIES, Library, examine, folder_for, place_of

OSGEO4W_SETUP = 'osgeo4w-setup -q -k -R "%OSGEO4W_ROOT%" -s https://download.osgeo.org/osgeo4w/v2'


def system() -> str:
    """How this QGIS was installed: "conda", "osgeo4w", "macos", "debian" or "other"."""
    if (Path(sys.prefix) / "conda-meta").is_dir():
        return "conda"
    if sys.platform in ("win32", "darwin"):
        return "osgeo4w" if sys.platform == "win32" else "macos"
    return "debian" if Path("/etc/debian_version").exists() else "other"


def python() -> str:
    """The interpreter that QGIS embeds. `sys.executable` may be QGIS, or another Python."""
    prefix, versioned = Path(sys.prefix), "python{}.{}".format(*sys.version_info)
    bundles = [folder for folder in Path(sys.executable).parents if folder.name == "MacOS"]
    candidates = [
        *(bundle / name for bundle in bundles for name in ("python", "bin/python3")),
        *(prefix / name for name in ("python.exe", f"bin/{versioned}", "bin/python3")),
    ]
    return next((str(path) for path in candidates if path.is_file()), versioned)


def pip() -> list[str]:
    """The words that start pip, if need be from the wheel that comes with Python; or none."""
    if place_of("pip"):
        return [python(), "-m", "pip"]
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    wheels = sorted(Path(sysconfig.get_config_var("WHEEL_PKG_DIR") or bundled).glob("pip-*.whl"))
    return [python(), str(wheels[-1] / "pip")] if wheels else []


def pip_may_install(library: Library) -> bool:
    """On Windows, pip's rasterio brings a second GDAL that can crash QGIS."""
    return not (library.module == "rasterio" and sys.platform == "win32")


def pip_arguments(libraries: list[Library], target: Path) -> list[str]:
    """Wheels only, into a folder, which pip allows in an externally managed Python too."""
    words = ["install", "--only-binary=:all:", "--target", str(target)]
    words += [library.requirement for library in libraries]
    if all(library.alone for library in libraries):
        return [*words, "--no-deps"]
    held = [examine(library) for library in LIBRARIES if library.module in ("numpy", "scipy")]
    return words + [f"{f.library.pip}=={f.version.split('+')[0]}" for f in held if f.version]


def install_commands(missing: list[Library]) -> list[str]:
    """What a user can type. None of it replaces the numpy that QGIS was built with."""
    kind = system()
    if kind == "conda":
        return [_conda(missing, "--freeze-installed")] if missing else []
    packaged = [library for library in missing if _is_packaged(library, kind)]
    rest = [library for library in missing if library not in packaged]
    names, commands, start = [library.module for library in packaged], [], pip()
    if rest and not start:
        start = [python(), "-m", "pip"]
        if kind in ("debian", "osgeo4w"):
            names.append("pip")
        else:
            commands.append(_line([python(), "-m", "ensurepip", "--user"]))
    if names:
        commands.append(_from_system(names, kind))
    if rest:
        commands.append(_line([*start, *pip_arguments(rest, folder_for(rest))]))
    return commands


def upgrade_commands(old: list[Library]) -> list[str]:
    """Only conda can upgrade a library and keep the rest of QGIS in step."""
    return [_conda(old)] if old and system() == "conda" else []


def _is_packaged(library: Library, kind: str) -> bool:
    return {"debian": library.debian, "osgeo4w": library.osgeo4w}.get(kind, False)


def _from_system(names: list[str], kind: str) -> str:
    if kind == "debian":
        return "sudo apt-get install" + "".join(f" python3-{name}" for name in names)
    return OSGEO4W_SETUP + "".join(f" -P python3-{name}" for name in names)


def _conda(libraries: list[Library], *options: str) -> str:
    names = [library.requirement.replace("lazrs", "lazrs-python") for library in libraries]
    return _line(["conda", "install", "-p", sys.prefix, "-c", "conda-forge", *options, *names])


def _line(words: list[str]) -> str:
    if sys.platform == "win32":
        return " ".join(f'"{word}"' if re.search(r"[\s<>&^()]", word) else word for word in words)
    return shlex.join(words)
