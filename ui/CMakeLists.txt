find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
find_package(PkgConfig REQUIRED)
pkg_check_modules(qpdf REQUIRED IMPORTED_TARGET GLOBAL libqpdf)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(mullion_ui STATIC ${sources})
target_link_libraries(mullion_ui PUBLIC mullion_core mullion_resources Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg PkgConfig::qpdf)
target_compile_definitions(mullion_ui PUBLIC MULLION_VERSION="${PROJECT_VERSION}")
target_compile_definitions(mullion_ui PRIVATE POINTERHOLDER_TRANSITION=4) # qpdf 11 warns without it.
target_precompile_headers(mullion_ui PRIVATE <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QMenu> <QMouseEvent> <QPainter> <QToolButton>
                          <QUndoStack> <QWidget> <condition_variable> <map> <set> <span> <thread> document/document.h document/live_results.h style/widgets.h)
mullion_compile_in_units(mullion_ui 17)
mullion_optimise(mullion_ui 1)

# AUTOMOC would have moc read all that each header includes, which is most of its work.
list(FILTER sources INCLUDE REGEX "\\.h$")
qt_wrap_cpp(meta_objects ${sources} OPTIONS --no-notes)
set_source_files_properties(${meta_objects} PROPERTIES UNITY_GROUP meta_objects)
target_sources(mullion_ui PRIVATE ${meta_objects})
