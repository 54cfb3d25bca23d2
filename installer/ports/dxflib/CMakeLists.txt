# dxflib has no CMake build of its own. SOURCES is its unpacked folder.
cmake_minimum_required(VERSION 3.25)
project(dxflib VERSION 3.26.4 LANGUAGES CXX)

add_library(dxflib STATIC ${SOURCES}/src/dl_dxf.cpp ${SOURCES}/src/dl_writer_ascii.cpp)
set_target_properties(dxflib PROPERTIES CXX_STANDARD 14 POSITION_INDEPENDENT_CODE ON)
install(TARGETS dxflib ARCHIVE DESTINATION lib)
install(DIRECTORY ${SOURCES}/src/ DESTINATION include/dxflib FILES_MATCHING PATTERN *.h)

file(CONFIGURE OUTPUT dxflib.pc @ONLY CONTENT [[
prefix=@CMAKE_INSTALL_PREFIX@
libdir=${prefix}/lib
includedir=${prefix}/include

Name: dxflib
Description: Reads and writes DXF files
Version: @PROJECT_VERSION@
Libs: -L${libdir} -ldxflib
Cflags: -I${includedir}/dxflib
]])
install(FILES ${PROJECT_BINARY_DIR}/dxflib.pc DESTINATION lib/pkgconfig)
