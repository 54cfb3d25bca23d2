#!/usr/bin/env bash
# Builds the Debian package into build/, and has it checked by lintian and the desktop validators.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_missing "${build_packages[@]}" lintian desktop-file-utils appstream
build mullion
cd "$root/build"
rm -f mullion_*.deb
cpack
lintian --fail-on error mullion_*.deb
desktop-file-validate "$root"/installer/linux/*.desktop
appstreamcli validate --no-net installer/*.metainfo.xml
