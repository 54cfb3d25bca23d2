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

/// The text as UTF-8 without a byte-order mark; UTF-16 is converted. Throws FormatError.
std::string read_text_file(const std::filesystem::path& file, std::size_t most_bytes);

/// As `read_text_file`, for bytes already read.
std::string decoded(std::string bytes);

} // namespace mullion
