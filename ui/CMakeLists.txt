find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
find_package(PkgConfig REQUIRED)
pkg_check_modules(qpdf REQUIRED IMPORTED_TARGET GLOBAL libqpdf)

# Clang cannot read the headers of qpdf 11.3 as C++20.
add_library(mullion_pdf STATIC report/pdf_file.cpp)
set_target_properties(mullion_pdf PROPERTIES CXX_STANDARD 17)
target_include_directories(mullion_pdf PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(mullion_pdf PRIVATE POINTERHOLDER_TRANSITION=4) # It warns without this.
target_link_libraries(mullion_pdf PRIVATE Qt6::Core PkgConfig::qpdf)
mullion_optimise(mullion_pdf 1)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/pdf_file\\.cpp$")
add_library(mullion_ui STATIC ${sources})
target_link_libraries(mullion_ui PUBLIC mullion_core mullion_resources Qt6::Widgets PRIVATE mullion_pdf Qt6::Charts Qt6::Svg)
target_compile_definitions(mullion_ui PUBLIC MULLION_VERSION="${PROJECT_VERSION}")
target_precompile_headers(mullion_ui PRIVATE <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QMenu> <QMouseEvent> <QPainter> <QToolButton>
                          <QUndoStack> <QWidget> <condition_variable> <map> <set> <span> <thread> document/document.h document/live_results.h style/widgets.h)
mullion_compile_in_units(mullion_ui 17)
mullion_optimise(mullion_ui 1)

# AUTOMOC would have moc read all that each header includes, which is most of its work.
list(FILTER sources INCLUDE REGEX "\\.h$")
qt_wrap_cpp(meta_objects ${sources} OPTIONS --no-notes)
set_source_files_properties(${meta_objects} PROPERTIES UNITY_GROUP meta_objects)
target_sources(mullion_ui PRIVATE ${meta_objects})
