#include "core/base/files.h"

#include <fmt/core.h>

#include <array>
#include <bit>
#include <cerrno>
#include <fstream>

namespace mullion {
namespace {

void append_utf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
    text += static_cast<char>((0xff80U >> trailing) | (code >> (6 * trailing)));
    for (unsigned i = trailing; i > 0; --i) {
        text += static_cast<char>(0x80U | ((code >> (6 * (i - 1))) & 0x3fU));
    }
}

bool is_utf8(std::string_view text) {
    int expected = 0;
    for (const char character : text) {
        const int ones = std::countl_one(static_cast<unsigned char>(character));
        if ((expected > 0) != (ones == 1) || ones > 4) {
            return false;
        }
        expected = ones == 1 ? expected - 1 : std::max(0, ones - 1);
    }
    return expected == 0;
}

std::string from_utf16(std::string_view bytes, bool little_endian) {
    const auto unit = [&](std::size_t at) -> char32_t {
        if (at + 1 >= bytes.size()) {
            throw FormatError("the UTF-16 text is cut off in the middle of a character");
        }
        const auto byte = [&](bool low) {
            return static_cast<unsigned char>(bytes[low == little_endian ? at : at + 1]);
        };
        return 256U * byte(false) + byte(true);
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 2) {
        char32_t code = unit(at);
        if (code >= 0xd800 && code < 0xdc00) {
            at += 2;
            code = 0x10000 + ((code & 0x3ffU) << 10U) + (unit(at) & 0x3ffU);
        }
        append_utf8(text, code);
    }
    return text;
}

} // namespace

std::string decoded(std::string bytes) {
    // Without a mark, UTF-16 shows by the zero byte beside its first letter.
    if (bytes.size() >= 2) {
        if (bytes.starts_with("\xff\xfe") || (bytes[0] != 0 && bytes[1] == 0)) {
            bytes = from_utf16(bytes, true);
        } else if (bytes.starts_with("\xfe\xff") || (bytes[0] == 0 && bytes[1] != 0)) {
            bytes = from_utf16(bytes, false);
        }
    }
    constexpr std::string_view mark = "\xef\xbb\xbf";
    bytes.erase(0, bytes.starts_with(mark) ? mark.size() : 0);
    return bytes;
}

std::string as_utf8(std::string text) {
    if (is_utf8(text)) {
        return text;
    }
    // Windows-1252 differs from Latin-1 only here.
    constexpr std::u16string_view from_0x80 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
    std::string converted;
    converted.reserve(text.size() + 1024);
    for (const char character : text) {
        const auto byte = static_cast<unsigned char>(character);
        append_utf8(converted, byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte);
    }
    return converted;
}

std::string read_file(const std::filesystem::path& file, std::size_t most_bytes) {
    std::error_code unknown;
    if (std::filesystem::is_directory(file, unknown)) {
        throw FormatError("this is a folder, not a file");
    }
    std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw FormatError("the file cannot be opened: " + std::generic_category().message(errno));
    }
    // A pipe has no size, so the limit is checked again while reading.
    const std::uintmax_t size = std::filesystem::file_size(file, unknown);
    bool too_large = !unknown && size > most_bytes;
    std::string bytes;
    bytes.reserve(unknown || too_large ? 0 : size);
    std::array<char, 65536> buffer{};
    while (!too_large && stream) {
        stream.read(buffer.data(), buffer.size());
        bytes.append(buffer.data(), static_cast<std::size_t>(stream.gcount()));
        too_large = bytes.size() > most_bytes;
    }
    if (too_large) {
        throw FormatError(fmt::format("the file is larger than the limit of {} MB", most_bytes >> 20U));
    }
    if (stream.bad()) {
        throw FormatError("the file could not be read to its end");
    }
    return bytes;
}

} // namespace mullion
