# shellcheck shell=bash
# What run.sh, test.sh and the CI share: installing Debian packages and building. All talk goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
preset=${MULLION_PRESET:-default}

build_packages=(
    g++ cmake ninja-build ccache pkgconf python3 dpkg-dev file
    qt6-base-dev qt6-charts-dev qt6-svg-dev libqt6opengl6-dev libqt6svg6 qt6-qpa-plugins libgl-dev
    libboost-dev libeigen3-dev libtbb-dev libhwy-dev librandom123-dev
    nlohmann-json3-dev libcli11-dev libspdlog-dev libfmt-dev libzip-dev libpugixml-dev libdxflib-dev libfreexl-dev
    libqpdf-dev libgtest-dev libgmock-dev libbenchmark-dev
    fonts-inter fonts-dejavu-core
)

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian, so nothing is installed. The build needs the equivalents of: $*" >&2
        return
    fi
    local package
    local -a missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}" >&2
}

build() {
    install_missing "${build_packages[@]}"
    (cd "$root" && cmake --preset "$preset" --log-level=WARNING &&
        cmake --build --preset "$preset" --parallel "$(nproc)" --target "$1") >&2 </dev/null
}
