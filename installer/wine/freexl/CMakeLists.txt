# FreeXL has no CMake build of its own. SOURCES is its unpacked folder.
cmake_minimum_required(VERSION 3.25)
project(freexl VERSION 1.0.6 LANGUAGES C)

file(WRITE ${PROJECT_BINARY_DIR}/config.h "#define VERSION \"${PROJECT_VERSION}\"\n")
file(TOUCH ${PROJECT_BINARY_DIR}/localcharset.h) # Included, but never used.
add_library(freexl STATIC ${SOURCES}/src/freexl.c)
target_include_directories(freexl PRIVATE ${SOURCES}/headers ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
install(TARGETS freexl ARCHIVE DESTINATION lib)
install(FILES ${SOURCES}/headers/freexl.h DESTINATION include)

file(CONFIGURE OUTPUT freexl.pc @ONLY CONTENT [[
Name: freexl
Description: Reads .xls files
Version: @PROJECT_VERSION@
Libs: -L@CMAKE_INSTALL_PREFIX@/lib -lfreexl
Cflags: -I@CMAKE_INSTALL_PREFIX@/include
]])
install(FILES ${PROJECT_BINARY_DIR}/freexl.pc DESTINATION lib/pkgconfig)
