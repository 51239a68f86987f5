#!/usr/bin/env bash
# readme_pictures.sh PLOT CRS: makes docs/images/ from PLOT/cloud.laz, in QGIS under xvfb-run.
# The README shows the NEON plot TEAK_052, in EPSG:32611.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
libraries=("$root"/.venv/qgis/lib/python3*/site-packages)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CLOUD CRS=$2 PICTURES=$root/docs/images
CLOUD=$(basename "$1").laz  # Relative, so that the dialog shows no folder.
cp "$1/cloud.laz" "$scratch/$CLOUD"
mkdir -p "$PICTURES"
cd "$scratch"
PATH="/usr/bin:$PATH" QGIS_PLUGINPATH=$root/.venv/plugins PYTHONPATH=${libraries[0]} \
    TMPDIR=$scratch XDG_RUNTIME_DIR=$scratch QT_QPA_PLATFORM=xcb \
    xvfb-run -a -s "-screen 0 1400x1000x24" \
    qgis --nologo --noversioncheck --profiles-path "$scratch" --code "$root/scripts/window.py"
