# A Windows program is marked either for windows or for a console. So NAME.exe opens no console, and its twin NAME.com,
# which shells try first, is the same code marked for one: they wait for it and take its output and its exit status.
function(mullion_windows_program target)
    # The resources hold the manifest, since CMake passes one on only to Microsoft's linker.
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/mullion.rc)
    target_link_options(${target} PRIVATE "$<$<BOOL:${MSVC}>:/MANIFEST:NO;/INCREMENTAL:NO>")
    target_link_libraries(${target} PRIVATE shell32)
    set_target_properties(${target} PROPERTIES WIN32_EXECUTABLE ON)

    add_executable(${target}_console)
    foreach(property SOURCES COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES LINK_LIBRARIES LINK_OPTIONS)
        get_property(value TARGET ${target} PROPERTY ${property})
        set_property(TARGET ${target}_console PROPERTY ${property} "${value}")
    endforeach()
    set_target_properties(${target}_console PROPERTIES OUTPUT_NAME ${target} SUFFIX .com PDB_NAME ${target}_console
                          ARCHIVE_OUTPUT_NAME ${target}_console)
    add_dependencies(${target} ${target}_console)
endfunction()
