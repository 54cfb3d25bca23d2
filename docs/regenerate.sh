#!/usr/bin/env bash
# Takes the manual's screenshots again, by following the tutorial in the real window, and computes its validation tables.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../installer/setup.sh"

build ui_tests
MULLION_SCREENSHOTS=$root/docs/images "$root/build/bin/ui_tests" --gtest_filter='Tutorial.*'
python3 "$root/docs/validation.py" "$root/build/bin/mullion"
