find_package(benchmark REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test Widgets)
include(GoogleTest)

function(mullion_test_program name)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    mullion_optimise_lightly(${name})
endfunction()

mullion_test_program(core_tests core)
target_link_libraries(core_tests PRIVATE mullion_core Boost::headers PkgConfig::libzip GTest::gmock GTest::gtest_main)
target_precompile_headers(core_tests PRIVATE <gmock/gmock.h> <filesystem> <random>)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST)

mullion_test_program(ui_tests ui cli)
target_link_libraries(ui_tests PRIVATE mullion_ui Qt6::Test GTest::gmock)
target_precompile_headers(ui_tests PRIVATE <gmock/gmock.h> <QApplication> <QMainWindow> <QTest>)
target_compile_definitions(ui_tests PRIVATE MULLION_PROGRAM="$<TARGET_FILE:mullion>")
add_dependencies(ui_tests mullion)
gtest_discover_tests(ui_tests DISCOVERY_MODE PRE_TEST)

# Only Clang has libFuzzer; other compilers still check the code.
if(MULLION_FUZZ)
    mullion_test_program(fuzz_readers fuzz)
    target_link_options(fuzz_readers PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz_readers OBJECT fuzz/readers.cpp)
endif()
target_link_libraries(fuzz_readers PRIVATE mullion_core)

# Built with the tests so that it cannot rot, but never run as one.
mullion_test_program(benchmarks benchmarks)
target_link_libraries(benchmarks PRIVATE mullion_ui Qt6::Test GTest::gmock benchmark::benchmark)
target_compile_definitions(benchmarks PRIVATE MULLION_PROGRAM="$<TARGET_FILE:mullion>")
add_dependencies(benchmarks mullion)
