cmake_minimum_required(VERSION 3.16)
project(UsesMullion LANGUAGES CXX)

find_package(Mullion 0.1 REQUIRED)
add_executable(uses_mullion main.cpp)
target_link_libraries(uses_mullion PRIVATE Mullion::core)
