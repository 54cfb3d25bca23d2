#include "core/api/mullion.h"

#include "core/base/parallel.h"
#include "core/project/json_text.h"
#include "core/project/project_file.h"
#include "core/project/validation.h"
#include "core/study/results.h"

namespace mullion::api {
namespace {

mullion::Project checked(const std::function<mullion::Project()>& read) {
    try {
        return read();
    } catch (const FormatError& error) {
        throw Error(error.what());
    }
}

void throw_first_error(const std::vector<Problem>& problems) {
    if (const auto error = std::ranges::find_if(problems, &Problem::is_error); error != problems.end()) {
        throw Error(error->place.pointer(error->key) + ": " + error->message);
    }
}

} // namespace

Error::~Error() = default;

struct Results::Content {
    mullion::Results results;
    Json json;
};

Results::Results(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

std::optional<double> Results::number(std::string_view pointer) const {
    try {
        const Json& value = content_->json.at(Json::json_pointer(std::string(pointer)));
        return value.is_null()
                   ? std::nullopt
                   : std::optional(value.is_boolean() ? static_cast<double>(value.get<bool>()) : value.get<double>());
    } catch (const Json::exception&) {
        throw Error(std::string(pointer) + ": the results have no number there");
    }
}

std::string Results::json() const {
    return results_json(content_->results);
}

std::string Results::summary() const {
    return results_text(content_->results);
}

struct Project::Content {
    mullion::Project project;
};

Project::Project(std::shared_ptr<const Content> content) : content_(std::move(content)) {}

Project Project::load(const std::filesystem::path& file) {
    return Project(std::make_shared<const Content>(Content{checked([&] { return load_project(file); })}));
}

Project Project::parse(std::string_view json) {
    return Project(std::make_shared<const Content>(Content{checked([&] { return read_project(json); })}));
}

Project Project::with(std::string_view pointer, std::string_view value) const {
    const Override change{std::string(pointer), std::string(value)};
    return Project(std::make_shared<const Content>(Content{checked([&] { return read_project(json(), {change}); })}));
}

std::string Project::json() const {
    return write_project(content_->project);
}

Results Project::run(int threads) const {
    throw_first_error(validate(content_->project));
    mullion::Results results;
    with_threads(threads, [&] { results = run_project(content_->project); });
    throw_first_error(results.problems());
    return Results(
        std::make_shared<const Results::Content>(Results::Content{results, Json::parse(results_json(results))}));
}

} // namespace mullion::api
