#pragma once

#include <filesystem>
#include <string>

namespace mullion {

/// For a library that opens files with fopen, which on Windows knows only the letters of one code page. The folder must
/// exist, and the file's own name be ASCII.
std::string narrow_name(const std::filesystem::path& file);

} // namespace mullion
