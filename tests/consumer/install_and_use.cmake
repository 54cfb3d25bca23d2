# Installs the build into a folder with a name that is not ASCII, moves it, and uses the program and the library there.
set(work ${BUILD}/tests/installed)
set(prefix "${work}/zażółć β")
file(REMOVE_RECURSE ${work})

function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/first)
file(RENAME ${work}/first ${prefix})
run(${prefix}/bin/mullion example steel-beam OUTPUT_FILE ${prefix}/belka.mullion)
run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${work}/build -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${prefix}
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
run(${CMAKE_COMMAND} --build ${work}/build)
run(${work}/build/uses_mullion ${prefix}/belka.mullion)
