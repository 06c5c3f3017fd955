#!/usr/bin/env bash
# Runs the checks of QGIS's plugin repository on the zip. Each is run even if another has a finding.
set -euo pipefail
cd "$(dirname "$0")/.."
tools=$CACHE/zip-checks/bin
folder=$(mktemp -d)
trap 'rm -r "$folder"' EXIT

"$PYTHON" -m scripts.package "$folder" >/dev/null
cd "$folder"
"$PYTHON" -m zipfile --extract ./*.zip plugin
cp -r plugin original

check_bandit() {
    "$tools/bandit" --quiet --recursive plugin
}

check_secrets() {
    find plugin -type f -exec "$tools/detect-secrets-hook" --no-verify {} +
}

# The checker rewrites what it objects to. About the rest it only prints a line that names the file.
check_qt6() {
    local status=0
    "$tools/pyqt5to6" plugin >qt6.log 2>&1 || status=1
    if [ $status = 1 ] || grep -q plugin/ qt6.log; then cat qt6.log && status=1; fi
    diff -ru original plugin && return $status
}

status=0
for check in bandit secrets qt6; do
    if "check_$check"; then echo "$check: no finding"; else echo "$check: FAILED" && status=1; fi
done
exit $status
