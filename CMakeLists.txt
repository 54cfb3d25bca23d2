cmake_minimum_required(VERSION 3.25)
project(Mullion VERSION 0.2.0 DESCRIPTION "Fire reliability of glazed partitions" LANGUAGES CXX)

include(GNUInstallDirs)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(MULLION_UNITY "Compile the files of a folder together" ON)
option(MULLION_CORE_ONLY "Only the core, the library and their tests, which need no Qt" OFF)
option(MULLION_FUZZ "Link the fuzzer of the file readers; see the fuzz preset" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Otherwise ccache passes over every file that uses a precompiled header, and preprocesses each new one twice.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros CCACHE_DEPEND=1
                                    CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8 /bigobj /permissive- /Zc:__cplusplus)
else()
    # Designated initialisers leave out, on purpose, the fields that keep their defaults.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                        -Wno-missing-field-initializers)
endif()
if(WIN32)
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
    # As on Linux, since diagrams are solved by recursion. Microsoft's linker would give a thread 1 MB.
    add_link_options($<IF:$<BOOL:${MSVC}>,/STACK:8388608,-Wl$<COMMA>--stack$<COMMA>8388608>)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC bug 54412: on Windows it takes the stack to be aligned for AVX, which it is not.
    add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict) # GCC bug 105329: a false alarm inside std::string.
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND MULLION_UNITY)
    add_compile_options(-Wno-subobject-linkage) # It takes each file of a unit for a header.
    add_compile_options(--param=ggc-min-heapsize=1000000) # In kB. Collecting its garbage sooner costs a tenth of the time.
endif()

# For code that only arranges and presents: -O1 runs as fast and compiles in half the time. -O0 is for what runs once.
function(mullion_optimise target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
    endif()
endfunction()

# Neighbouring files parse the same headers and instantiate the same templates, so they are compiled together, in units
# small enough to rebuild quickly. Names in unnamed namespaces must therefore differ within a target; the lint checks it.
function(mullion_compile_in_units target files_in_a_unit)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(files_so_far 0)
    foreach(source IN LISTS sources)
        file(STRINGS ${source} heavy REGEX "^#include .(hwy/foreach_target|windows\\.h|Eigen/|core/project/(json_text|input_json|item_json))")
        # Highway includes the file again for each instruction set, and windows.h makes macros of words such as "near".
        if(heavy MATCHES "hwy|windows")
            set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
        elseif(heavy) # A target uses either Eigen or JSON, and those files share its templates.
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP heavy)
        else()
            math(EXPR unit "${files_so_far} / ${files_in_a_unit}")
            math(EXPR files_so_far "${files_so_far} + 1")
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP unit${unit})
        endif()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${MULLION_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

if(WIN32)
    enable_language(RC)
    include(installer/windows/program.cmake)
endif()

add_subdirectory(core)
if(NOT MULLION_CORE_ONLY)
    add_subdirectory(resources)
    add_subdirectory(ui)
    add_subdirectory(app)
    add_subdirectory(installer)
endif()

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
