#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace mullion {

/// A user's file that cannot be read whole. The message names the place in it and the cause, but not the file.
struct FormatError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A path from a name in UTF-8, on any platform.
inline std::filesystem::path path_of(const std::string& name) {
    return std::u8string(name.begin(), name.end());
}

/// Throws FormatError.
std::string read_file(const std::filesystem::path& file, std::size_t most_bytes);

/// Without a byte-order mark, and with UTF-16 converted to UTF-8. Throws FormatError.
std::string decoded(std::string bytes);

/// Text that is not valid UTF-8 is taken for the Western code page of Windows. Digits and the degree sign are the
/// same in the others.
std::string as_utf8(std::string text);

} // namespace mullion
