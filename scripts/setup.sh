#!/usr/bin/env bash
# Installs what a make target needs and the machine lacks. Usage: setup.sh run|docs|translate|test|lint
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/apt.sh

RUN=(qgis python3-qgis python3-numpy python3-pyproj python3-gdal fonts-dejavu-core)
DOCS=(python3-matplotlib python3-pil xvfb xauth)
TRANSLATE=(python3 qttools5-dev-tools)
TEST=(python3-venv python3-scipy python3-distributed geographiclib-tools git xvfb xauth postgresql postgresql-postgis)

# Makes the environment $1 from the requirements file $2; further arguments go to venv.
need_venv() {
    local venv=$1 requirements=$2
    shift 2
    cmp -s "$requirements" "$venv/requirements.txt" && return
    echo "Installing $requirements into $venv"
    "$PYTHON" -m venv --clear "$@" "$venv"
    "$venv/bin/python" -m pip install --quiet --requirement "$requirements"
    cp "$requirements" "$venv/requirements.txt"
}

case $1 in
run) need_packages "${RUN[@]}" ;;
docs) need_packages "${RUN[@]}" "${DOCS[@]}" ;;
translate) need_packages "${TRANSLATE[@]}" ;;
test)
    need_packages "${RUN[@]}" "${TRANSLATE[@]}" "${TEST[@]}"
    # QGIS, numpy and pyproj must stay the distribution's own.
    need_venv "$BUILD/test-venv" tests/requirements.txt --system-site-packages
    # Which pytest-qgis works depends on the QGIS version, which pip cannot see.
    version=$("$PYTHON" -c 'from qgis.core import Qgis; print("4.1.1" if Qgis.QGIS_VERSION_INT >= 33400 else "2.1.0")')
    compgen -G "$BUILD/test-venv/lib/*/site-packages/pytest_qgis-$version.dist-info" >/dev/null ||
        "$BUILD/test-venv/bin/python" -m pip install --quiet "pytest-qgis==$version"
    ;;
lint)
    need_packages python3-venv
    need_venv "$BUILD/lint-venv" scripts/lint-requirements.txt
    ;;
esac
