#!/usr/bin/env bash
# qgis_process, with no screen, on this checkout, in a scratch profile.
# QGIS_PREFIX_PATH, QGIS_CUSTOM_CONFIG_PATH, QGIS_PLUGINPATH and PYTHONPATH, if set, choose others.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
libraries=("$root"/.venv/qgis/lib/python3*/site-packages)
export QT_QPA_PLATFORM=offscreen
export PATH="${QGIS_PREFIX_PATH-/usr}/bin:$PATH"  # QGIS looks for its Python's home along the PATH.
export QGIS_CUSTOM_CONFIG_PATH=${QGIS_CUSTOM_CONFIG_PATH-$root/.venv/profile}
export QGIS_PLUGINPATH=${QGIS_PLUGINPATH-$root/.venv/plugins}
export PYTHONPATH=${PYTHONPATH-${libraries[0]}}
export PYTHONWARNINGS=${PYTHONWARNINGS-ignore:setapi}  # QGIS 3.22's own warning.
export XDG_RUNTIME_DIR=$QGIS_CUSTOM_CONFIG_PATH/runtime
mkdir -p "$XDG_RUNTIME_DIR" && chmod 700 "$XDG_RUNTIME_DIR"

program=${QGIS_PREFIX_PATH-/usr}/bin/qgis_process
[ ! -e "$program.bin" ] || program+=.bin  # Debian 12's launcher is broken.
if [ ! -e "$QGIS_CUSTOM_CONFIG_PATH/enabled" ]; then
    "$program" plugins enable crowncut >/dev/null 2>&1 || true
    touch "$QGIS_CUSTOM_CONFIG_PATH/enabled"
fi
exec "$program" "$@"
