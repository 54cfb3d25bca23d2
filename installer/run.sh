#!/usr/bin/env bash
# Installs what is missing, builds Mullion and starts it with the given arguments.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

build mullion
mullion=$root/build/bin/mullion

if (($# > 0)) || [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    exec "$mullion" "$@"
fi

echo "There is no display, so here are the results of the office example." >&2
"$mullion" example office >"$root/build/office.mullion"
"$mullion" run "$root/build/office.mullion"
"$mullion" report "$root/build/office.mullion" -o "$root/build/office.pdf"
