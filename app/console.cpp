#include "app/console.h"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// It needs windows.h first.
#include <shellapi.h>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <stdexcept>
#endif

namespace mullion::app {

#ifdef _WIN32
namespace {

UINT shells_code_page = 0;

/// The console outlives the program, and the shell's next command expects it as it was.
void restore_code_page() {
    std::fflush(stdout);
    SetConsoleOutputCP(shells_code_page);
}

BOOL WINAPI restore_when_interrupted(DWORD /*event*/) {
    SetConsoleOutputCP(shells_code_page);
    return FALSE;
}

std::string utf8_of(std::wstring_view wide) {
    std::string text(3 * wide.size(), '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                    static_cast<int>(text.size()), nullptr, nullptr));
    return text;
}

} // namespace

std::vector<std::string> utf8_arguments(int count, char** /*arguments*/) {
    // Those of main have lost the letters that the system's code page lacks.
    const std::unique_ptr<wchar_t*[], decltype(&LocalFree)> wide(CommandLineToArgvW(GetCommandLineW(), &count),
                                                                 LocalFree);
    if (!wide) {
        throw std::runtime_error("the command line cannot be read");
    }
    std::vector<std::string> texts;
    for (int i = 0; i < count; ++i) {
        texts.push_back(utf8_of(wide[i]));
    }
    return texts;
}

void prepare_console() {
    bool has_console = false;
    for (std::FILE* stream : {stdout, stderr}) {
        const int number = _fileno(stream);
        if (number < 0) { // As after a double click.
            continue;
        }
        _setmode(number, _O_BINARY);
        const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(number));
        if (DWORD mode = 0; GetConsoleMode(handle, &mode)) {
            SetConsoleMode(handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING); // For the progress bar.
            has_console = true;
        }
    }
    if (has_console) {
        shells_code_page = GetConsoleOutputCP();
        std::atexit(restore_code_page);
        SetConsoleCtrlHandler(restore_when_interrupted, TRUE);
        SetConsoleOutputCP(CP_UTF8);
    }
}
#else
std::vector<std::string> utf8_arguments(int count, char** arguments) {
    return {arguments, arguments + count};
}

void prepare_console() {}
#endif

} // namespace mullion::app
