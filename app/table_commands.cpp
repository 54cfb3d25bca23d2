#include "app/commands.h"
#include "core/base/unsupported.h"
#include "core/study/fit_views.h"
#include "core/tables/life_table_import.h"

#include <spdlog/spdlog.h>

namespace mullion::app {
namespace {

DataTable load(const TableFile& table) {
    const char mark = table.decimal_mark == "comma" ? ',' : '.';
    return load_table(path_of(table.file),
                      {.decimal_mark = table.decimal_mark.empty() ? '\0' : mark, .sheet = table.sheet});
}

/// Whatever is wrong with the file is bad input, and is named with it.
ExitStatus reading(const std::string& file, const std::function<void()>& work) {
    try {
        work();
    } catch (const FormatError& error) {
        throw Stop(bad_input, file + ": " + error.what());
    } catch (const Unsupported& limit) {
        throw Stop(bad_input, file + ": " + limit.what());
    }
    return done;
}

void warn_of(const std::vector<std::string>& notes, const std::string& file) {
    for (const std::string& note : notes) {
        spdlog::warn("{}: {}", file, note);
    }
}

} // namespace

ExitStatus fit_command(const TableFile& table, const std::string& distribution) {
    return reading(table.file, [&] {
        ImportedLives lives = lives_in(load(table));
        if (const auto fault = fault_in(lives.data)) {
            throw FormatError(*fault);
        }
        const auto* family = std::ranges::find(life_families, distribution, name_of);
        const LifeFit fit =
            chosen_fit(lives.data, family == life_families.end() ? std::nullopt : std::optional(*family));
        if (const auto doubt = doubt_about(lives.data)) {
            lives.notes.push_back(*doubt);
        }
        warn_of(lives.notes, table.file);
        print(fit_json(lives.data, fit));
    });
}

} // namespace mullion::app
