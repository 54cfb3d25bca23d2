vcpkg_check_linkage(ONLY_STATIC_LIBRARY)

# vcpkg_download_distfile takes only SHA-512. This sum is the one in Homebrew's formula.
set(archive "${DOWNLOADS}/dxflib-${VERSION}-src.tar.gz")
file(DOWNLOAD "https://www.ribbonsoft.com/archives/dxflib/dxflib-${VERSION}-src.tar.gz" "${archive}" TLS_VERIFY ON
     EXPECTED_HASH SHA256=507db4954b50ac521cbb2086553bf06138dc89f55196a8ba22771959c760915f)
vcpkg_extract_source_archive(sources ARCHIVE "${archive}")

vcpkg_cmake_configure(SOURCE_PATH "${CMAKE_CURRENT_LIST_DIR}" OPTIONS "-DSOURCES=${sources}")
vcpkg_cmake_install()
vcpkg_fixup_pkgconfig()
file(REMOVE_RECURSE "${CURRENT_PACKAGES_DIR}/debug/include")
vcpkg_install_copyright(FILE_LIST "${sources}/gpl-2.0greater.txt")
