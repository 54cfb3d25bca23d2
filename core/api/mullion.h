#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#if defined(_WIN32) && defined(MULLION_BUILDS_LIBRARY)
#define MULLION_API __declspec(dllexport)
#elif defined(_WIN32)
#define MULLION_API __declspec(dllimport)
#else
#define MULLION_API __attribute__((visibility("default")))
#endif

// Mullion's studies for other programs. Text is UTF-8, and a pointer is a JSON pointer into a project or its results.
namespace mullion::api {

/// A project that cannot be read or computed, or a pointer that leads nowhere. The message names the place and the
/// cause.
class MULLION_API Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
    ~Error() override;
};

class MULLION_API Results {
public:
    /// Empty for a figure that does not exist. True and false read as 1 and 0.
    std::optional<double> number(std::string_view pointer) const;

    /// As `mullion run --json` prints them, with their warnings.
    std::string json() const;
    /// As `mullion run` prints them.
    std::string summary() const;

private:
    friend class Project;
    struct Content;
    explicit Results(std::shared_ptr<const Content> content);

    std::shared_ptr<const Content> content_;
};

/// Immutable, cheap to copy, and safe to share between threads.
class MULLION_API Project {
public:
    static Project load(const std::filesystem::path& file);
    static Project parse(std::string_view json);

    /// A copy with one input changed. The value is JSON, or else plain text.
    Project with(std::string_view pointer, std::string_view value) const;

    std::string json() const;

    /// On at most this many threads, or on all cores. The results do not depend on it.
    Results run(int threads = 0) const;

private:
    struct Content;
    explicit Project(std::shared_ptr<const Content> content);

    std::shared_ptr<const Content> content_;
};

} // namespace mullion::api
