#!/usr/bin/env bash
# Runs Windows' own Python under Wine. Usage: in_wine.sh ARGUMENTS...
set -euo pipefail
python=$CACHE/python-windows

export WINEPREFIX=$CACHE/wine WINEDEBUG=-all WINEPATH=Z:$python/Library/bin
# Wine's own C runtime lacks functions that numpy calls. The last two would offer to download .NET and a browser.
export WINEDLLOVERRIDES='ucrtbase=n,b;mscoree=;mshtml='
export OPENBLAS_NUM_THREADS=1 # Its idle threads spin, which stalls Wine on a busy machine.
trap 'wineserver --wait' EXIT
wine winecfg -v win10
# Python cannot use a file or a terminal that Wine hands it as a standard stream, but it can use a pipe.
true | wine "$python/python.exe" "$@" 2>&1 | cat
