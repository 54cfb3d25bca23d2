string(TIMESTAMP today "%Y-%m-%d" UTC)
string(TIMESTAMP now "%a, %d %b %Y 00:00:00 +0000" UTC)

function(install_compressed name destination)
    configure_file(linux/${name}.in ${name} @ONLY)
    # CMake's own gzip stores a time, which would make each build's package differ.
    execute_process(COMMAND gzip -9nkf ${CMAKE_CURRENT_BINARY_DIR}/${name} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz DESTINATION ${destination})
endfunction()

set(share ${CMAKE_INSTALL_DATADIR})
install_compressed(mullion.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(changelog ${share}/doc/mullion)
configure_file(linux/org.mullion.Mullion.metainfo.xml.in org.mullion.Mullion.metainfo.xml @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/org.mullion.Mullion.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES linux/copyright DESTINATION ${share}/doc/mullion)
install(FILES linux/org.mullion.Mullion.desktop DESTINATION ${share}/applications)
install(FILES linux/mullion.xml DESTINATION ${share}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/mullion.svg DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/mullion.svg DESTINATION ${share}/icons/hicolor/scalable/mimetypes
        RENAME application-x-mullion.svg)
install(FILES linux/mullion.png DESTINATION ${share}/icons/hicolor/128x128/apps)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so unseen by dpkg-shlibdeps: Qt's plugins for windows and for SVG, and the fonts.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, shared-mime-info")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/triggers "activate-noawait ldconfig\n")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/shlibs "libmullion 0 mullion (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_BINARY_DIR}/triggers ${CMAKE_CURRENT_BINARY_DIR}/shlibs)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ
                                                WORLD_EXECUTE)
