#!/usr/bin/env bash
# Runs Windows' own Python under Wine. Usage: in_wine.sh ARGUMENTS...
set -euo pipefail
python=$CACHE/python-windows

export WINEPREFIX=$CACHE/wine WINEDEBUG=-all WINEPATH=Z:$python/Library/bin
# Wine's own C runtime lacks functions that numpy calls. The others are turned off: Wine's WMI crashes Python's platform
# module, its debugger would wait for ever after a crash, and the last two would offer downloads.
export WINEDLLOVERRIDES='ucrtbase=n,b;wbemprox=;winedbg.exe=;mscoree=;mshtml='
trap 'wineserver --wait' EXIT
wine winecfg -v win10
# Python cannot use a file or a terminal that Wine hands it as a standard stream, but it can use a pipe.
true | wine "$python/python.exe" "$@" 2>&1 | cat
