// Starts as the program does, but needs no Qt. It prints its arguments, and exits with their number.
#include "app/console.h"

#include <iostream>

int main(int argc, char** argv) {
    mullion::app::prepare_console();
    const std::vector<std::string> arguments = mullion::app::utf8_arguments(argc, argv);
    for (std::size_t i = 1; i < arguments.size(); ++i) {
        std::cout << '[' << arguments[i] << "]\n" << std::flush;
    }
    std::cerr << "20 °C ≤ θ\n";
    return static_cast<int>(arguments.size()) - 1;
}
