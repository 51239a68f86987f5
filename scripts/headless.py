"""QGIS with the plugin loaded and no screen, for the scripts beside this file."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication

import crowncut

_running = []  # QGIS may crash if it is freed before the objects that it made.


@contextmanager
def headless_qgis() -> Iterator[QgsApplication]:
    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_RUNTIME_DIR=profile)
        os.environ.setdefault("QGIS_PREFIX_PATH", "/usr")
        app = QgsApplication([], True, profile)
        app.initQgis()
        plugin = crowncut.classFactory(None)
        plugin.initProcessing()
        _running.extend([app, plugin])
        yield app
