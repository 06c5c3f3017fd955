#!/usr/bin/env bash
# Installs what a make target needs and the machine lacks. Usage: setup.sh WHAT, which is one of the cases at the end.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/apt.sh

RUN=(qgis python3-qgis python3-numpy python3-pyproj python3-gdal fonts-dejavu-core)
DOCS=(python3-matplotlib python3-pil xvfb xauth)
TRANSLATE=(python3 qttools5-dev-tools)
TEST=(python3-venv python3-scipy)
TEST_PROGRAMS=(geographiclib-tools git xvfb xauth postgresql postgresql-postgis)

# Installs the requirements file $2 for the environment $1 by the pip command that follows, unless that was done.
need_requirements() {
    local done=$1/requirements.txt requirements=$2
    shift 2
    cmp -s "$requirements" "$done" && return
    echo "Installing $requirements into ${done%/*}"
    PIP_ROOT_USER_ACTION=ignore "$@" --quiet --disable-pip-version-check --requirement "$requirements"
    cp "$requirements" "$done"
}

# Makes the environment $1 from the requirements file $2; further arguments go to venv.
need_venv() {
    local venv=$1 requirements=$2
    shift 2
    cmp -s "$requirements" "$venv/requirements.txt" || "$PYTHON" -m venv --clear "$@" "$venv"
    need_requirements "$venv" "$requirements" "$venv/bin/python" -m pip install
}

# Makes or completes the environment $1 from conda-forge; further arguments go to micromamba.
need_conda() {
    local prefix=$1 action=(create)
    shift
    [ "$(cat "$prefix/packages.txt" 2>/dev/null)" = "$*" ] && return
    if ! command -v micromamba >/dev/null; then
        echo "This target takes its programs from conda-forge, and needs micromamba for that." >&2
        echo "Install micromamba as its manual describes, and put it on PATH. 'make test' works without it." >&2
        exit 1
    fi
    echo "Installing $* into $prefix"
    [ -w "$CACHE" ] || as_root install -d -o "$(id -u)" "$CACHE"
    # micromamba can add to an environment only if it can run its Python.
    if [ -x "$prefix/bin/python" ]; then action=(install --freeze-installed); else rm -rf --one-file-system "$prefix"; fi
    flock "$CACHE" micromamba "${action[@]}" --quiet --yes --prefix "$prefix" \
        --override-channels --channel conda-forge "$@"
    echo "$*" >"$prefix/packages.txt"
}

# Which pytest-qgis works depends on the QGIS version, which pip cannot see.
need_pytest_qgis() {
    local prefix=$1 version=$2
    compgen -G "$prefix/lib/*/site-packages/pytest_qgis-$version.dist-info" >/dev/null ||
        PIP_ROOT_USER_ACTION=ignore "$prefix/bin/python" -m pip install --quiet "pytest-qgis==$version"
}

case $1 in
run) need_packages "${RUN[@]}" ;;
docs) need_packages "${RUN[@]}" "${DOCS[@]}" ;;
translate) need_packages "${TRANSLATE[@]}" ;;
test)
    need_packages "${RUN[@]}" "${TRANSLATE[@]}" "${TEST[@]}" "${TEST_PROGRAMS[@]}"
    # QGIS, numpy and pyproj must stay the distribution's own.
    need_venv "$BUILD/test-venv" tests/requirements.txt --system-site-packages
    need_pytest_qgis "$BUILD/test-venv" \
        "$("$PYTHON" -c 'from qgis.core import Qgis; print("4.1.1" if Qgis.QGIS_VERSION_INT >= 33400 else "2.1.0")')"
    ;;
conda-qgis)
    prefix=$CACHE/qgis-$2
    need_packages "${TRANSLATE[@]}" "${TEST_PROGRAMS[@]}" fonts-dejavu-core
    need_conda "$prefix" "qgis=$2" pyproj scipy shapely pip
    need_requirements "$prefix" tests/requirements.txt "$prefix/bin/python" -m pip install
    need_pytest_qgis "$prefix" 4.1.1
    ;;
python39)
    prefix=$CACHE/python-3.9
    need_packages geographiclib-tools
    need_conda "$prefix" python=3.9 pip
    need_requirements "$prefix" tests/requirements-python39.txt "$prefix/bin/python" -m pip install --only-binary :all:
    ;;
windows)
    prefix=$CACHE/python-windows
    need_packages wine wine64 python3-pip
    CONDA_OVERRIDE_WIN=10 need_conda "$prefix" --platform win-64 python=3.12
    need_requirements "$prefix" tests/requirements-windows.txt "$PYTHON" -m pip install --upgrade --no-compile \
        --platform win_amd64 --python-version 3.12 --only-binary :all: --target "$prefix/Lib/site-packages"
    ;;
library)
    need_packages python3-venv geographiclib-tools
    need_venv "$BUILD/library-venv" tests/requirements-library.txt
    ;;
lint)
    need_packages python3-venv
    need_venv "$BUILD/lint-venv" scripts/lint-requirements.txt
    ;;
check-zip)
    prefix=$CACHE/zip-checks
    need_packages "${TRANSLATE[@]}" libgl1 libegl1 libfontconfig1 libxkbcommon0 libdbus-1-3 libglib2.0-0 libgssapi-krb5-2
    need_conda "$prefix" python=3.12 pip # The Qt 6 checker needs a newer Python than Debian 12's.
    need_requirements "$prefix" scripts/zip-requirements.txt "$prefix/bin/python" -m pip install
    ;;
*) echo "Nothing is known about '$1'." >&2 && exit 2 ;;
esac
