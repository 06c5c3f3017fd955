#!/usr/bin/env bash
# Runs make in a Debian 13 root with the QGIS of its backports, built on first use. Usage: in_debian13.sh ARGUMENTS...
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/apt.sh

root=$CACHE/debian13-backports
reference=$(realpath -m "${GEODESY_REFERENCE:-../shared/reference}")

if [ ! -e "$root/.complete" ]; then
    need_packages debootstrap debian-archive-keyring
    as_root flock /etc/apt apt-get update -qq || true
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)
    echo "Building a Debian 13 root in $root (about 3 GB with QGIS)"
    as_root rm -rf --one-file-system "$root"
    as_root mkdir -p "$root"
    as_root unshare --mount debootstrap --variant=minbase --include=make,ca-certificates trixie "$root" $mirror >/dev/null
    # Packages must not start their services in the root.
    printf '#!/bin/sh\nexit 101\n' | as_root install -m 755 /dev/stdin "$root/usr/sbin/policy-rc.d"
    sed -n "1s/ trixie / trixie-backports /p" "$root/etc/apt/sources.list" |
        as_root tee "$root/etc/apt/sources.list.d/backports.list" >/dev/null
    printf 'Package: src:qgis\nPin: release n=trixie-backports\nPin-Priority: 990\n' |
        as_root tee "$root/etc/apt/preferences.d/qgis" >/dev/null
    as_root touch "$root/.complete"
fi

# The root reaches the package registries the way the machine does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e $file ] || as_root cp --dereference --remove-destination $file "$root$file"
done

# A private mount namespace, so that no mount outlives the run.
as_root unshare --mount bash -euc '
    root=$1 reference=$2 required=$3
    shift 3
    mkdir -p "$root/src/plugin" "$root/src/shared"
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    mount --bind . "$root/src/plugin"
    mount -t tmpfs tmpfs "$root/src/shared"
    if [ -d "$reference" ]; then
        mkdir "$root/src/shared/reference"
        mount --bind "$reference" "$root/src/shared/reference"
    fi
    exec chroot "$root" env -u MAKEFLAGS -u BUILD -u PYTHON -u GEODESY_REFERENCE -u TMPDIR \
        PATH=/usr/sbin:/usr/bin HOME=/root LANG=C.UTF-8 LC_ALL=C.UTF-8 GEODESY_REQUIRE_REFERENCE="$required" \
        GEODESY_QGIS_VERSION=3.44 make -C /src/plugin BUILD=/var/cache/build "$@"
' bash "$root" "$reference" "${GEODESY_REQUIRE_REFERENCE:-}" "$@"
