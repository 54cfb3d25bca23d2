include(CMakePackageConfigHelpers)

install(TARGETS mullion RUNTIME BUNDLE DESTINATION .)
install(TARGETS mullion_library EXPORT Mullion)
install(FILES ${PROJECT_SOURCE_DIR}/core/api/mullion.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/mullion)
install(EXPORT Mullion NAMESPACE Mullion:: FILE MullionConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Mullion)
write_basic_package_version_file(MullionConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/MullionConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Mullion)

set(MULLION_MAINTAINER "The Mullion developers <mullion@example.org>" CACHE STRING "Who answers for the packages")
set(CPACK_PACKAGE_VENDOR "The Mullion developers")
set(CPACK_PACKAGE_CONTACT ${MULLION_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "fire reliability of glazed partitions")
set(CPACK_PACKAGE_DESCRIPTION "Mullion tells how likely a glazed partition is to hold in a fire, from the
classes or furnace tests of its panes, aluminium frame and doors. It also
computes glass, profiles, room fires and steel members. It has a window with
live charts, a command line, PDF reports and a C++ library.")
set(CPACK_PACKAGE_INSTALL_DIRECTORY Mullion)
set(CPACK_PACKAGE_EXECUTABLES mullion Mullion)
configure_file(${PROJECT_SOURCE_DIR}/LICENSE LICENSE.txt COPYONLY)
set(CPACK_RESOURCE_FILE_LICENSE ${CMAKE_CURRENT_BINARY_DIR}/LICENSE.txt)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32 OR APPLE)
    include(windows_and_macos.cmake)
else()
    include(debian.cmake)
endif()
include(CPack)
