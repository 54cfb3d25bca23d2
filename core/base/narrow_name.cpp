#include "core/base/narrow_name.h"

#ifdef _WIN32
#include <windows.h>
#endif

namespace mullion {

std::string narrow_name(const std::filesystem::path& file) {
#ifdef _WIN32
    // A folder's short name fits the code page. On a disk that keeps none, the long one may.
    constexpr DWORD longest = 32'768;
    std::wstring folder(longest, L'\0');
    folder.resize(GetShortPathNameW(file.parent_path().c_str(), folder.data(), longest));
    const std::filesystem::path wide = folder.empty() ? file : folder / file.filename();
    std::string name(4 * wide.native().size(), '\0');
    // A letter that only looks alike would name another folder.
    name.resize(WideCharToMultiByte(CP_ACP, GetACP() == CP_UTF8 ? 0 : WC_NO_BEST_FIT_CHARS, wide.c_str(),
                                    static_cast<int>(wide.native().size()), name.data(), static_cast<int>(name.size()),
                                    nullptr, nullptr));
    return name;
#else
    return file.string();
#endif
}

} // namespace mullion
