find_package(Qt6 6.4 REQUIRED COMPONENTS Core)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} style.qss icons/*.svg examples/*.mullion)
add_library(mullion_resource_objects OBJECT)
target_link_libraries(mullion_resource_objects PRIVATE Qt6::Core)
qt_add_resources(mullion_resource_objects resources PREFIX / FILES ${files})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE ${PROJECT_SOURCE_DIR}/docs/*.md
     ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(mullion_resource_objects manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# Each program links the objects themselves: from an archive the linker would drop them, as nothing calls them.
add_library(mullion_resources INTERFACE)
target_link_libraries(mullion_resources INTERFACE mullion_resource_objects $<TARGET_OBJECTS:mullion_resource_objects>)
