#include "core/kinds/diagram/evidence.h"

#include "core/base/falling_root.h"
#include "core/base/number_text.h"
#include "core/base/numerics.h"
#include "core/base/words.h"
#include "core/kinds/part/life_views.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace mullion {
namespace {

using Parts = Named<Component>;

/// Laws this close in Akaike's criterion fit equally well, by the usual rule of thumb.
constexpr double equal_fit = 2;

/// Null for a part whose scatter is not typed in.
double* assumed_cov_of(Component& part) {
    if (auto* rated = std::get_if<Rating>(&part)) {
        return &rated->cov;
    }
    auto* tested = std::get_if<TestedLife>(&part);
    return tested != nullptr && tested->known_cov ? &*tested->known_cov : nullptr;
}

std::string law_name(LifeFamily family) {
    return family == LifeFamily::weibull ? "Weibull" : std::string(name_of(family));
}

const char* verb_for(Status status) {
    return status == Status::pass ? "pass" : (status == Status::fail ? "fail" : "be too close to call");
}

struct Allowance {
    const char* key;
    const char* words;
    void (*drop)(Component&);
};

void change_tests(Component& part, void (*change)(TestedLife&)) {
    if (auto* tested = std::get_if<TestedLife>(&part); tested != nullptr && tested->may_be_few()) {
        TestedLife changed = *tested;
        change(changed);
        if (changed != *tested) {
            changed.tests = tested->counted_tests();
            *tested = changed;
        }
    }
}

constexpr std::array<Allowance, 4> allowances = {{
    {"defect_probability", "defects and open doors", [](Component& part) { part.defect_probability = 0; }},
    {"shared_scatter", "shared scatter", [](Component& part) { part.shared_scatter = 0; }},
    {"with_uncertainty", "the uncertainty of tests",
     [](Component& part) { change_tests(part, [](TestedLife& tested) { tested.with_uncertainty = false; }); }},
    {"known_cov", "the known scatter",
     [](Component& part) { change_tests(part, [](TestedLife& tested) { tested.known_cov.reset(); }); }},
}};

class Evidence {
public:
    Evidence(ItemResult& result, const Place& item, const WhatIf& what_if, WhatIf::Outcome given)
        : result_(result), item_(item), what_if_(what_if), parts_(what_if.model.components()), given_(given) {
        add_row("As given", given);
    }

    void leave_out_each() {
        for (const Allowance& allowance : allowances) {
            Parts parts = parts_;
            std::ranges::for_each(parts, [&](auto& part) { allowance.drop(part.second); });
            if (parts == parts_) {
                continue;
            }
            const std::optional<WhatIf::Outcome> outcome = what_if_.with(parts);
            add_row(fmt::format("Without {}", allowance.words), outcome);
            const std::string pointer = fmt::format("/evidence/without/{}/", allowance.key);
            result_.publish_number(pointer + "reliability_at_required_time",
                                   outcome ? std::optional(outcome->life.q) : std::nullopt);
            result_.publish(pointer + "passes", outcome && outcome->status != Status::undecided
                                                    ? ResultValue(outcome->status == Status::pass)
                                                    : ResultValue());
            if (outcome && overturns(*outcome)) {
                tell(fmt::format("Without {} it would {}, with {}.", allowance.words, verb_for(outcome->status),
                                 percent_of(*outcome)));
            }
        }
    }

    /// Each part takes the rival that is worst for the verdict, and then all do at once.
    void try_other_laws() {
        Parts all_changed = parts_;
        std::vector<std::string> changes;
        std::optional<WhatIf::Outcome> together;
        bool has_rivals = false;
        for (const auto& [name, part] : parts_) {
            const auto* tested = std::get_if<TestedLife>(&part);
            std::optional<WhatIf::Outcome> worst;
            for (const LifeFamily family : tested != nullptr ? rivals_of(*tested) : std::vector<LifeFamily>()) {
                Parts parts = parts_;
                std::get<TestedLife>(parts.at(name)).family = family;
                const std::optional<WhatIf::Outcome> outcome = what_if_.with(parts);
                add_row(fmt::format("With a {} law for {}", law_name(family), in_quotes(name)), outcome);
                has_rivals = true;
                if (outcome &&
                    (advantage(outcome->life, worst.value_or(given_).life) < 0) == (given_.status == Status::pass)) {
                    changes.resize(changes.size() + (worst ? 0 : 1));
                    changes.back() = fmt::format("a {} law for {}", law_name(family), in_quotes(name));
                    all_changed.at(name) = parts.at(name);
                    together = worst = outcome;
                }
            }
        }
        if (changes.size() > 1) {
            together = what_if_.with(all_changed);
            add_row("With " + listed(changes), together);
        }
        const bool is_overturned = together && overturns(*together);
        if (has_rivals) {
            result_.publish("/evidence/overturned_by_another_law", is_overturned);
        }
        if (is_overturned && together) {
            const std::string message =
                fmt::format("{} {} the tests as well, and it would then {}, with {}", listed(changes),
                            changes.size() > 1 ? "fit" : "fits", verb_for(together->status), percent_of(*together));
            given_.status == Status::pass ? result_.doubt(item_, "", message) : tell(sentence(message));
        }
    }

    void try_credible_scatter() {
        Parts parts = parts_;
        std::vector<std::string> names;
        for (auto& [name, part] : parts) {
            if (auto* tested = std::get_if<TestedLife>(&part); tested != nullptr && tested->doubtful_cov()) {
                tested->family = tested->fit().family;
                tested->known_cov = TestedLife::least_credible_cov;
                names.push_back(in_quotes(name));
            }
        }
        if (names.empty()) {
            return;
        }
        const std::optional<WhatIf::Outcome> outcome = what_if_.with(parts);
        add_row("With a known scatter of 0.10 for " + listed(names), outcome);
        if (outcome && given_.status == Status::pass && overturns(*outcome)) {
            result_.doubt(
                item_, "",
                fmt::format("the tests of {} lie very close together; with a scatter of 0.10 it would {}, with {}",
                            listed(names), verb_for(outcome->status), percent_of(*outcome)));
        }
    }

    /// All assumed scatters grow or shrink by one factor.
    void find_turning_scatter() {
        Parts parts = parts_;
        Range covs{infinity, 0};
        for (auto& [name, part] : parts) {
            if (const double* cov = assumed_cov_of(part)) {
                covs = {std::min(covs.min, *cov), std::max(covs.max, *cov)};
            }
        }
        if (covs.max == 0 || given_.status == Status::undecided) {
            return;
        }
        const std::optional<double> factor = turning_factor(covs.max);
        const bool are_alike = covs.min == covs.max;
        result_.publish_number("/evidence/turning_cov_factor", factor);
        result_.publish_number("/evidence/turning_cov",
                               factor && are_alike ? std::optional(*factor * covs.max) : std::nullopt);
        const auto covs_text = [&](double times) {
            const int digits = std::abs(times - 1) < 0.05 ? 3 : 2;
            return brief_text(times * covs.min, digits) +
                   (are_alike ? "" : " to " + brief_text(times * covs.max, digits));
        };
        if (!factor) {
            const bool varies_all = std::ranges::all_of(parts, [](auto& part) {
                return assumed_cov_of(part.second) != nullptr || std::holds_alternative<FixedReliability>(part.second);
            });
            tell(fmt::format("No scatter (cov) from {} to {}{} would turn it{}.",
                             brief_text(least_factor * covs.max, 2), brief_text(largest_cov(covs.max), 2),
                             varies_all ? "" : " in its rated parts",
                             varies_all ? "" : "; that of the others is not varied"));
            return;
        }
        const Status turned = given_.status == Status::pass ? Status::fail : Status::pass;
        const char* side = *factor > 1 ? "above" : "below";
        tell(are_alike ? fmt::format("It would {} with a scatter (cov) {} {}, where {} is assumed.", verb_for(turned),
                                     side, covs_text(*factor), covs_text(1))
                       : fmt::format("It would {} with scatters {} {} times those assumed (cov {}).", verb_for(turned),
                                     side, brief_text(*factor, 3), covs_text(1)));
        add_turning_row(fmt::format("With a scatter of {} for {}", covs_text(*factor), covs_text(1)));
    }

    /// All doors stand open at least the same share of the time.
    void find_turning_door_share() {
        Range assumed{infinity, -infinity};
        for (const auto& [name, part] : parts_) {
            if (part.product.use == Product::door) {
                assumed = {std::min(assumed.min, part.defect_probability),
                           std::max(assumed.max, part.defect_probability)};
            }
        }
        // For doors in series this is straight in −ln(1 − share).
        const auto reserve = [&](double opening) {
            Parts parts = parts_;
            for (auto& [name, part] : parts) {
                part.defect_probability =
                    std::max(part.defect_probability, part.product.use == Product::door ? -std::expm1(-opening) : 0);
            }
            return std::log(std::max(what_if_.with(parts).value_or(given_).life.q, 1e-300) / what_if_.target.q);
        };
        constexpr double nearly_always = 5;
        if (assumed.min >= 1 || given_.status != Status::pass || reserve(nearly_always) >= 0) {
            return;
        }
        FallingRoot root{-std::log1p(-assumed.min)};
        if (!root.find(reserve, 1e-3 * what_if_.target.f, root.x, nearly_always)) {
            return;
        }
        const double share = -std::expm1(-root.x);
        result_.publish_number("/evidence/turning_door_share", share);
        const std::string percent = brief_text(100 * share, 2) + "\u00a0%";
        result_.caveats.push_back(fmt::format(
            "It would fail if its doors stood open over {} of the time, where {}{}\u00a0% is assumed.", percent,
            assumed.min < assumed.max ? short_text(100 * assumed.min) + " to " : "", short_text(100 * assumed.max)));
        add_turning_row("With doors open " + percent + " of the time");
    }

    void finish() {
        if (table_.rows.size() > 1) {
            result_.tables.push_back(std::move(table_));
        }
    }

private:
    static constexpr double least_factor = 0.125;

    static double largest_cov(double assumed) { return std::max(1.0, assumed); }

    static std::vector<LifeFamily> rivals_of(const TestedLife& tested) {
        const LifeFit used = tested.fit();
        std::vector<LifeFamily> rivals;
        for (const LifeFit& fit : ranked_fits(tested.counted_tests(), tested.known_cov)) {
            if (fit.family != used.family && fit.aic() <= used.aic() + equal_fit) {
                rivals.push_back(fit.family);
            }
        }
        return rivals;
    }

    /// The nearest to 1. More scatter helps a part that is asked for more than its class, so both ways are tried.
    std::optional<double> turning_factor(double largest) const {
        const auto stands = [&](double factor) {
            Parts parts = parts_;
            for (auto& [name, part] : parts) {
                if (double* cov = assumed_cov_of(part)) {
                    *cov *= factor;
                }
            }
            const std::optional<WhatIf::Outcome> outcome = what_if_.with(parts);
            return !outcome || (outcome->status == Status::pass) == (given_.status == Status::pass);
        };
        const double most = largest_cov(largest) / largest;
        double up = 1;
        double down = 1;
        for (const double step : {1.4, 2.0, 4.0, 1 / least_factor, infinity}) {
            if (const double next = std::min(step, most); next > up && !stands(next)) {
                return last_where(stands, up, next, 0.005);
            }
            up = std::min(step, most);
            if (const double next = std::min(step, 1 / least_factor); next > down && !stands(1 / next)) {
                return 1 / last_where([&](double divisor) { return stands(1 / divisor); }, down, next, 0.005);
            }
            down = std::min(step, 1 / least_factor);
        }
        return std::nullopt;
    }

    bool overturns(const WhatIf::Outcome& outcome) const {
        return given_.status != Status::undecided && outcome.status != given_.status &&
               (given_.status == Status::pass || outcome.status == Status::pass);
    }

    std::string percent_of(const WhatIf::Outcome& outcome) const {
        return percent_text(outcome.life, what_if_.target.q);
    }

    void tell(const std::string& words) { result_.verdict.basis += ' ' + result_.caveats.emplace_back(words); }

    void add_turning_row(const std::string& what) {
        add_row(what, WhatIf::Outcome{{what_if_.target.q, what_if_.target.f, 0}, Status::information});
    }

    void add_row(const std::string& what, const std::optional<WhatIf::Outcome>& outcome) {
        if (!outcome) {
            table_.rows.push_back({what, std::string(no_figure), "not computable"});
            return;
        }
        const Status status = outcome->status;
        table_.rows.push_back(
            {what, reliability_text(outcome->life),
             status == Status::pass
                 ? "met"
                 : (status == Status::fail ? "missed" : (status == Status::undecided ? "too close" : "just met"))});
    }

    ItemResult& result_;
    const Place& item_;
    const WhatIf& what_if_;
    const Parts& parts_;
    WhatIf::Outcome given_;
    Table table_{.tab = "Evidence",
                 .title = "What the verdict rests on",
                 .columns = {"Case", "Q at " + moment_text(what_if_.minutes), "Target"},
                 .note = "Each row changes one thing. Another law is tried if it fits the tests as well: within 2 in "
                         "Akaike's criterion.",
                 .decides = true};
};

} // namespace

void add_evidence(ItemResult& result, const Place& item, const WhatIf& what_if, const WhatIf::Outcome& given) {
    // Something else than the reliability may have decided.
    if ((given.status == Status::pass) != result.verdict.passes() || what_if.model.has_large_network()) {
        return;
    }
    Evidence evidence(result, item, what_if, given);
    evidence.leave_out_each();
    evidence.try_other_laws();
    evidence.try_credible_scatter();
    evidence.find_turning_scatter();
    evidence.find_turning_door_share();
    evidence.finish();
}

} // namespace mullion
