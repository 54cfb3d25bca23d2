# Written from CMake's and Qt's documentation. None of this has been run.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

if(WIN32)
    install(TARGETS mullion_console RUNTIME_DEPENDENCY_SET needed RUNTIME)
    install(RUNTIME_DEPENDENCY_SET needed PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-" POST_EXCLUDE_REGEXES "[Ss]ystem32")
    include(InstallRequiredSystemLibraries)

    set(CPACK_GENERATOR NSIS ZIP)
    set(CPACK_NSIS_MUI_ICON ${CMAKE_CURRENT_SOURCE_DIR}/windows/mullion.ico)
    set(CPACK_NSIS_INSTALLED_ICON_NAME "bin\\mullion.exe")
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
        WriteRegStr SHCTX "Software\Classes\.mullion" "" "Mullion.Project"
        WriteRegStr SHCTX "Software\Classes\Mullion.Project" "" "Mullion project"
        WriteRegStr SHCTX "Software\Classes\Mullion.Project\DefaultIcon" "" "$INSTDIR\bin\mullion.exe"
        WriteRegStr SHCTX "Software\Classes\Mullion.Project\shell\open\command" "" '"$INSTDIR\bin\mullion.exe" "%1"'
    ]])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
        DeleteRegKey SHCTX "Software\Classes\.mullion"
        DeleteRegKey SHCTX "Software\Classes\Mullion.Project"
    ]])
else()
    set_target_properties(mullion PROPERTIES MACOSX_BUNDLE ON MACOSX_BUNDLE_BUNDLE_NAME Mullion
                          MACOSX_BUNDLE_GUI_IDENTIFIER org.mullion.Mullion
                          MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION})
    set(CPACK_GENERATOR DragNDrop)
endif()

qt_generate_deploy_app_script(TARGET mullion FILENAME_VARIABLE deploy_qt)
install(SCRIPT ${deploy_qt})
