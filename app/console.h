#pragma once

#include <string>
#include <vector>

namespace mullion::app {

/// The program's name and its arguments in UTF-8, given those of main.
std::vector<std::string> utf8_arguments(int count, char** arguments);

/// Until the program ends, standard output and error pass their bytes on unchanged, and a console shows them as UTF-8.
void prepare_console();

} // namespace mullion::app
