#!/usr/bin/env bash
# Cross-compiles the core and its tests for Windows with MinGW, and runs them under Wine. Arguments go to ctest.
# All is kept in build-wine/, or in the folder that MULLION_WINE_BUILD names, which several checkouts may use in turn.
set -euo pipefail
# shellcheck source=installer/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

install_missing g++-mingw-w64-x86-64-posix gcc-mingw-w64-x86-64-posix libz-mingw-w64-dev wine wine64 \
    cmake ninja-build ccache pkgconf python3 dpkg-dev rsync libboost-dev libeigen3-dev librandom123-dev nlohmann-json3-dev

work=$(realpath -m "${MULLION_WINE_BUILD:-$root/build-wine}")
sources=$work/sources
libraries=$work/libraries
# No code page but UTF-8 has all these letters.
abroad="$work/Zażółć пожар 防火"
export MULLION_WINE_LIBRARIES=$libraries LC_ALL=C.UTF-8
mkdir -p "$sources" "$libraries"/{include,share/cmake} "$abroad/temp"

# With lists of its own, so that the system needs no deb-src entries.
private_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$work/apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$work/apt/lists" -o Dir::Cache="$work/apt" -o APT::Sandbox::User="$(id -un)" "$@"
}

fetch() {
    [[ ! -d $sources/$1 ]] || return 0
    if [[ -z ${has_lists:-} ]]; then
        mkdir -p "$work/apt/lists/partial"
        # shellcheck disable=SC2016 # These are apt's fields.
        apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Origin: Debian' 'Identifier: Packages' |
            sort -u >"$work/apt/sources.list"
        if [[ ! -s $work/apt/sources.list ]]; then
            echo "apt knows no Debian archive. As root, run: apt-get update" >&2
            return 1
        fi
        private_apt update
        has_lists=yes
    fi
    rm -rf "$work/download"
    mkdir "$work/download"
    (cd "$work/download" && private_apt source "$1" >/dev/null)
    mv "$work/download"/*/ "$sources/$1"
    rm -r "$work/download"
}

cross_compile() {
    local from=$1 into=$2
    shift 2
    cmake -S "$from" -B "$into" -G Ninja --toolchain "$work/mingw.cmake" --log-level=WARNING -Wno-dev --no-warn-unused-cli \
        -DCMAKE_BUILD_TYPE=Release "$@"
    cmake --build "$into" --parallel "$(nproc)"
}

# A library is built again only if its options change. For the assembler's option, see CMakeLists.txt.
install_library() {
    local name=$1 from=$2
    shift 2
    local stamp=$libraries/$name.options
    [[ ! -f $stamp || $(<"$stamp") != "$*" ]] || return 0
    echo "Building $name" >&2
    rm -rf "$work/objects"
    cross_compile "$from" "$work/objects" -DCMAKE_INSTALL_PREFIX="$libraries" -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF \
        -DCMAKE_C_FLAGS=-w -DCMAKE_CXX_FLAGS_RELEASE="-w -O1 -DNDEBUG -Wa,-muse-unaligned-vector-move" "$@"
    cmake --install "$work/objects" >/dev/null
    rm -r "$work/objects"
    echo "$*" >"$stamp"
}

debian_library() {
    fetch "$1"
    install_library "$1" "$sources/$1" "${@:2}"
}

# Before any build, since CMake runs some of what it compiles.
windows_name() {
    echo "Z:${1//\//\\}"
}

runtime=$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")
WINEPATH="$(windows_name "$libraries/bin");$(windows_name "$runtime");$(windows_name /usr/x86_64-w64-mingw32/lib)"
# The overrides keep Wine from offering downloads and from adding to the desktop's menus.
export WINEPATH WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
unset DISPLAY WAYLAND_DISPLAY
mkdir -p "$WINEPREFIX"
# Otherwise Wine starts anew for each test. Both commands act on this prefix alone.
wineserver --persistent || true # One may be left from a run that was killed.
trap 'wineserver --kill' EXIT
for name in TEMP TMP; do
    wine reg add 'HKCU\Environment' /f /v "$name" /d "$(windows_name "$abroad/temp")" >/dev/null
done

rsync --checksum "$root/installer/wine/mingw.cmake" "$work"
debian_library fmtlib -DFMT_DOC=OFF -DFMT_TEST=OFF
debian_library googletest
debian_library pugixml
debian_library onetbb -DBUILD_SHARED_LIBS=ON -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF -DTBB_ENABLE_IPO=OFF \
    -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
debian_library libzip -DBUILD_SHARED_LIBS=ON -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF \
    -DENABLE_{BZIP2,LZMA,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
fetch dxflib
install_library dxflib "$root/installer/ports/dxflib" -DSOURCES="$sources/dxflib"
fetch freexl
install_library freexl "$root/installer/wine/freexl" -DSOURCES="$sources/freexl"
debian_library highway -DHWY_ENABLE_EXAMPLES=OFF -DHWY_ENABLE_TESTS=OFF
# Headers alone are the same on any system, but the rest of /usr/include must stay out of sight.
ln -sfn -t "$libraries/include" /usr/include/{boost,eigen3,nlohmann,Random123}
cp -ru /usr/share/eigen3 "$libraries/share"
cp -ru /usr/share/cmake/nlohmann_json "$libraries/share/cmake"

# The tests find their data beside their sources, so a copy is built. Only files that differ get a new time.
rsync --recursive --checksum --delete "$root"/{CMakeLists.txt,README.md,app,core,docs,installer,resources,tests} "$abroad/source"
cross_compile "$abroad/source" "$abroad/build" -DMULLION_CORE_ONLY=ON

ctest --test-dir "$abroad/build" --output-on-failure --no-tests=error --timeout 1200 --parallel "$(nproc)" "$@"
