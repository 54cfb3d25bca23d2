find_package(Boost 1.74 REQUIRED)
find_package(GTest REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
include(GoogleTest)

function(mullion_test_program name)
    list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
    add_executable(${name} ${sources})
    target_compile_definitions(${name} PRIVATE MULLION_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
                               MULLION_EXAMPLES="${PROJECT_SOURCE_DIR}/resources/examples")
    mullion_compile_in_units(${name} 7)
    mullion_optimise(${name} 1)
endfunction()

mullion_test_program(core_tests core)
target_link_libraries(core_tests PRIVATE mullion_core Boost::headers nlohmann_json::nlohmann_json PkgConfig::libzip GTest::gmock GTest::gtest_main)
target_precompile_headers(core_tests PRIVATE <gmock/gmock.h> <filesystem> <random> core/support.h)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS core)

add_executable(console_echo console/echo.cpp ${PROJECT_SOURCE_DIR}/app/console.cpp)
target_include_directories(console_echo PRIVATE ${PROJECT_SOURCE_DIR})
find_package(Python3 REQUIRED)
if(MINGW AND CMAKE_CROSSCOMPILING)
    mullion_windows_program(console_echo)
    add_test(NAME Console.TheWindowHasNoneAndItsTwinPrintsUtf8 WORKING_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
             COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/console/under_wine.py)
endif()

# The project in consumer/ builds against the installed header; this gives it the same warnings and lint as the rest.
configure_file(${PROJECT_SOURCE_DIR}/core/api/mullion.h include/mullion/mullion.h COPYONLY)
add_library(consumer OBJECT consumer/main.cpp)
target_include_directories(consumer PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)

if(MULLION_CORE_ONLY)
    add_executable(uses_library)
    target_link_libraries(uses_library PRIVATE consumer mullion_library)
    add_test(NAME Library.AnotherProgramRunsAStudy COMMAND uses_library steel-beam.mullion
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples)
    return()
endif()
find_package(benchmark REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Test Widgets)

mullion_test_program(ui_tests ui cli)
target_link_libraries(ui_tests PRIVATE mullion_ui Qt6::Test GTest::gmock)
target_precompile_headers(ui_tests PRIVATE <gmock/gmock.h> <QApplication> <QMainWindow> <QTest> ui/window_fixture.h)
target_compile_definitions(ui_tests PRIVATE MULLION_PROGRAM="$<TARGET_FILE:mullion>")
add_dependencies(ui_tests mullion)
# The one that is filtered out is no test, but the process that others kill.
gtest_discover_tests(ui_tests DISCOVERY_MODE PRE_TEST TEST_FILTER -Safety.DISABLED_Child)

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
add_test(NAME Installed.AnotherProjectFindsTheLibraryAndRunsAStudy
         COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
                 -DFLAGS=${CMAKE_CXX_FLAGS_${build_type}} -P ${CMAKE_CURRENT_SOURCE_DIR}/consumer/install_and_use.cmake)

add_test(NAME Validation.EveryPublishedFigureIsMetOrExplained
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/docs/validation.py --check $<TARGET_FILE:mullion>)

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
