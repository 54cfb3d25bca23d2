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
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(mullion_core STATIC ${sources})
target_include_directories(mullion_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(mullion_core SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
target_link_libraries(mullion_core PUBLIC Threads::Threads PRIVATE Boost::headers Eigen3::Eigen fmt::fmt hwy::hwy hwy::hwy_contrib
                      nlohmann_json::nlohmann_json
                      PkgConfig::libzip pugixml::pugixml TBB::tbb)

# The kernels keep vectors in structs, which sizeless vectors do not allow; NEON serves on those processors.
target_compile_definitions(mullion_core PRIVATE "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")

# Reading, describing and presenting are not where the time goes.
if(NOT MSVC)
    list(FILTER sources INCLUDE REGEX "/core/(project|study|working)/[^/]*$")
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endif()
