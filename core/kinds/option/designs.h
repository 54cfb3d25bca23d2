#pragma once

#include "core/kinds/option/options.h"
#include "core/study/results.h"

// The base and the options, each judged as a whole.
namespace mullion {

/// Higher is worse.
int gravity_of(Status status);
/// "passes", "passes, doubted", "fails"
std::string word_for(Status status);

/// The base or an option. Refers to its results.
struct Design {
    std::string name;
    const Results& results;
    std::optional<double> cost;
    std::vector<Difference> differences;
    std::vector<Variant::Fault> faults;
    std::vector<Place> judged;
    Status status = Status::information;
    std::optional<Place> worst;

    const ItemResult& result(const Place& item) const { return *results.find(item); }
    bool passes() const { return Verdict{status}.passes(); }
    /// Whether it changes what is asked, and not only what is built.
    bool has_own_terms() const;
    std::string verdict_word() const;
    std::string weakest() const;
};

/// The base first. Every item must have a result.
std::vector<Design> designs_of(const Results& results);

struct Recommendation {
    std::string option; ///< Empty for the base, and for none.
    std::string text;
};
/// Only a plain pass under the base's requirement is recommended.
Recommendation recommend(const std::vector<Design>& designs);

Table differences_table(const Design& design);
std::string verdicts_text(const Design& design);
std::string differences_text(std::vector<Difference> differences);
std::string cost_text(std::optional<double> cost);

} // namespace mullion
