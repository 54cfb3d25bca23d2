find_package(CLI11 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)
find_package(spdlog REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(mullion ${sources})
target_link_libraries(mullion PRIVATE mullion_ui CLI11::CLI11 spdlog::spdlog)
mullion_compile_in_units(mullion 10)
mullion_optimise(mullion 0)
if(WIN32)
    mullion_windows_program(mullion)
endif()
# So that a build of the program alone can be installed and packed.
add_dependencies(mullion mullion_library)
