find_package(Boost 1.74 REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(pugixml REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
# libzip's own CMake package insists on its command-line tools.
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(dxflib REQUIRED IMPORTED_TARGET GLOBAL dxflib)
pkg_check_modules(freexl REQUIRED IMPORTED_TARGET GLOBAL freexl)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

set(standard_headers <algorithm> <array> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <string>
                     <variant> <vector> <fmt/core.h>)

file(GLOB sources CONFIGURE_DEPENDS base/*.cpp probability/*.cpp fire/*.cpp heat/*.cpp profile/*.cpp glass/*.cpp room/*.cpp steel/*.cpp diagram/*.cpp tables/*.cpp
     tables/workbooks/*.cpp)
add_library(mullion_models OBJECT ${sources})
target_include_directories(mullion_models PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(mullion_models SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
target_link_libraries(mullion_models PUBLIC Threads::Threads PRIVATE Boost::headers Eigen3::Eigen fmt::fmt hwy::hwy hwy::hwy_contrib
                      PkgConfig::dxflib PkgConfig::freexl PkgConfig::libzip pugixml::pugixml TBB::tbb)
target_precompile_headers(mullion_models PRIVATE ${standard_headers})
mullion_compile_in_units(mullion_models 12)

# Reading, describing and presenting are not where the time goes.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS project/*.cpp study/*.cpp kinds/*.cpp report/*.cpp)
add_library(mullion_core STATIC ${sources})
target_include_directories(mullion_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(mullion_core PUBLIC Threads::Threads PRIVATE mullion_models fmt::fmt nlohmann_json::nlohmann_json)
target_precompile_headers(mullion_core PRIVATE ${standard_headers} project/kind.h study/results.h)
mullion_compile_in_units(mullion_core 16)
mullion_optimise(mullion_core 1)

# The installed library shows one header, and hides the core with all that it depends on.
add_library(mullion_library SHARED api/mullion.cpp)
set_target_properties(mullion_library PROPERTIES OUTPUT_NAME mullion EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION 0
                      DEFINE_SYMBOL MULLION_BUILDS_LIBRARY CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
target_include_directories(mullion_library INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(mullion_library INTERFACE cxx_std_17)
target_link_libraries(mullion_library PRIVATE mullion_core nlohmann_json::nlohmann_json)
target_link_options(mullion_library PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
mullion_optimise(mullion_library 0)
if(MSVC)
    set_target_properties(mullion_library PROPERTIES PREFIX lib) # Or its .pdb and .ilk files would be the program's.
endif()

# The kernels keep vectors in structs, which sizeless vectors do not allow; NEON serves on those processors.
# Processors from before SSE4 get the scalar kernels, which spares a fifth of their build.
target_compile_definitions(mullion_models PRIVATE "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3)")

# The readers never call these kernels, which Clang takes many minutes to instrument for every instruction set.
if(MULLION_FUZZ)
    set_source_files_properties(glass/vector_solver.cpp heat/conduction.cpp steel/vector_heating.cpp PROPERTIES COMPILE_DEFINITIONS HWY_COMPILE_ONLY_SCALAR)
endif()
