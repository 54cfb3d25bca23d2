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
    bool has_own_terms = false; ///< It changes what is asked, and not only what is built.
    /// Walls that count only as blocks, and miss a requirement of their own that no judged item has.
    std::vector<Place> unmet;
    /// Parts that hold for another time than in the base, but name the same test report.
    std::vector<std::string> borrowed_tests;

    const ItemResult& result(const Place& item) const { return *results.find(item); }
    bool passes() const { return Verdict{status}.passes(); }
    std::string verdict_word() const;
    std::string weakest() const;
};

/// The diagrams that lie on a path of this one.
std::vector<Place> sub_diagrams_of(const Diagram& diagram);

/// The base first. Every item must have a result.
std::vector<Design> designs_of(const Results& results);

struct Recommendation {
    std::string option; ///< Empty for the base, and for none.
    std::string text;
};
/// Only a plain pass under the base's requirement is recommended.
Recommendation recommend(const std::vector<Design>& designs);

std::string borrowed_test_text(const std::string& part);
Table differences_table(const Design& design);
std::string verdicts_text(const Design& design);
std::string differences_text(std::vector<Difference> differences, bool with_base_values);
std::string cost_text(std::optional<double> cost);

} // namespace mullion
