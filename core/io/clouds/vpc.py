"""QGIS's virtual point clouds: a STAC ItemCollection whose items name the files.

A .vpc file is that JSON, and a .vpz file is a ZIP that holds one .vpc file.
"""

from __future__ import annotations

import json
import os
import re
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.request import url2pathname

from ...base.errors import InputError
from ...base.text import tr
from ..archives import CODINGS
from ..files import check_readable

MAX_UNZIPPED_BYTES = 1_000_000_000  # Room for some hundreds of thousands of clouds.
ZIPPED_NAME = re.compile(r"(^|/)[^./][^/]*\.vpc$", re.IGNORECASE)  # macOS adds hidden twins.
LOCAL_URL = re.compile(r"file:(?://(?:localhost)?)?(/[^/].*)", re.IGNORECASE)
# A URL, or one of GDAL's virtual file systems. One letter and a colon is a Windows drive.
REMOTE = re.compile(r"[a-z][a-z0-9+.-]+://|/vsi\w+[/?]", re.IGNORECASE)


def vpc_paths(path: Path) -> list[Path]:
    """The clouds that a .vpc or .vpz file lists, without its overviews."""
    check_readable(path)
    text = _unzip(path) if path.suffix.lower() == ".vpz" else path.read_bytes()
    try:
        items = json.loads(text)["features"]
        paths = [_local_path(_data_href(item["assets"]), path) for item in items]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise InputError(
            tr(
                "{name} is not a virtual point cloud that names a file for each of its items. "
                "Build it again in QGIS, or choose the folder of the clouds."
            ).format(name=path.name)
        ) from error
    if not paths:
        raise InputError(
            tr("{name} lists no point clouds. Build it again from .las or .laz files.").format(
                name=path.name
            )
        )
    return paths


def _unzip(path: Path) -> bytes:
    """The .vpc file within a .vpz file."""
    # RuntimeError is for a password, or for a compression that Python lacks.
    faults = (zipfile.BadZipFile, zlib.error, OSError, EOFError, ValueError, RuntimeError)
    with suppress(*faults), zipfile.ZipFile(path) as archive:
        found = [file for file in archive.infolist() if ZIPPED_NAME.search(file.filename)]
        # Python unpacks the other methods with no bound on the memory.
        found = [file for file in found if file.compress_type in CODINGS]
        if len(found) == 1 and found[0].file_size <= MAX_UNZIPPED_BYTES:
            with archive.open(found[0]) as file:
                return file.read(found[0].file_size)
    raise InputError(
        tr(
            "{name} is not a zipped virtual point cloud, which holds one .vpc file of at most "
            "1 GB. Build it again in QGIS, or choose the folder of the clouds."
        ).format(name=path.name)
    )


def _data_href(assets: dict[str, Any]) -> str:
    """The asset called data, or else one in that role, or else one without a role."""
    ranked = [assets["data"]] if "data" in assets else []
    ranked += [asset for asset in assets.values() if "data" in asset.get("roles", ())]
    ranked += [asset for asset in assets.values() if not asset.get("roles")]
    href = ranked[0]["href"]
    if not isinstance(href, str) or not href or "\0" in href:
        raise ValueError(href)
    os.fsencode(href)  # Raises a ValueError for half a letter.
    return href


def _local_path(href: str, vpc: Path) -> Path:
    if url := LOCAL_URL.fullmatch(href):
        if "%00" in href:
            raise ValueError(href)
        return Path(url2pathname(url[1]))
    if REMOTE.match(href):
        raise InputError(
            tr(
                "{name} lists {address}, and only local files are read. Download the clouds, "
                "and choose their folder."
            ).format(name=vpc.name, address=href.partition("?")[0])  # A query may hold a token.
        )
    return vpc.resolve().parent / href.replace("\\", "/")
