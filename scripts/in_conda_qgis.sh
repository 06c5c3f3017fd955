#!/usr/bin/env bash
# Runs a command in conda-forge's build of a QGIS version. Usage: in_conda_qgis.sh VERSION COMMAND...
export GEODESY_QGIS_VERSION=$1
shift
export CONDA_PREFIX=$CACHE/qgis-$GEODESY_QGIS_VERSION
export PATH=$CONDA_PREFIX/bin:$PATH
for script in "$CONDA_PREFIX"/etc/conda/activate.d/*.sh; do
    source "$script" >/dev/null
done
export PROJ_NETWORK=OFF # This build would download datum grids.
exec "$@"
