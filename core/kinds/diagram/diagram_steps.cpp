#include "core/kinds/diagram/diagram_steps.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/diagram/series_parallel.h"
#include "core/probability/special_functions.h"

#include <fmt/core.h>

#include <cctype>
#include <cmath>

namespace mullion {
namespace {

constexpr std::size_t most_blocks_worked = 40;
constexpr std::size_t most_steps = 60;
constexpr std::size_t largest_group = 5;
constexpr std::size_t most_blocks_pivoted = 12;

/// With four digits of whichever of Q and F is smaller.
std::string number_of(const Survival& life) {
    if (std::min(life.q, life.f) < least_probability_shown) {
        return life.q < life.f ? (life.q == 0 ? "{0}" : "{≈ 0}") : (life.f == 0 ? "{1}" : "{≈ 1}");
    }
    if (life.q < 0.5) {
        return math_number(life.q);
    }
    if (life.f < 1e-5) {
        return "(1 − " + math_number(life.f, 3) + ')';
    }
    const std::string digits = decimals_text(life.q, 3 - static_cast<int>(std::floor(std::log10(life.f))));
    return digits.substr(0, digits.find_last_not_of('0') + 1);
}

std::string symbol_of(std::string_view letter, std::string_view name) {
    // The step's words have the whole name. Its end is kept, since that is where like names differ.
    constexpr std::size_t longest = 30;
    const auto letter_at = [&](std::size_t byte) {
        while ((static_cast<unsigned char>(name[byte]) & 0xc0U) == 0x80U) {
            --byte;
        }
        return byte;
    };
    return fmt::format("{}_{{{}}}", letter,
                       math_words(name.size() <= longest ? std::string(name)
                                                         : fmt::format("{}…{}", name.substr(0, letter_at(14)),
                                                                       name.substr(letter_at(name.size() - 8)))));
}

struct Value {
    std::string symbol;
    Survival life;
    std::string formula = symbol; ///< In the parts' own symbols.
    bool is_sum = false;          ///< Whether the formula needs brackets as a factor.

    std::string factor() const { return is_sum ? '(' + formula + ')' : formula; }
    std::string base() const { return formula == symbol ? formula : '(' + formula + ')'; }
};

/// Multiplied out, as in 3q² − 2q³: the term of the power j is (−1)^(j−k) C(j − 1, k − 1) C(n, j).
std::string vote_polynomial(const std::string& q, int count, int needed) {
    const auto choose = [](int all, int some) {
        int ways = 1;
        for (int i = 1; i <= some; ++i) {
            ways = ways * (all - some + i) / i;
        }
        return ways;
    };
    const bool is_number = std::isdigit(static_cast<unsigned char>(q.front())) != 0;
    std::string sum;
    for (int power = needed; power <= count; ++power) {
        sum += power == needed ? "" : ((power - needed) % 2 == 1 ? " − " : " + ");
        sum += fmt::format("{}{}{{{}}}^{{{}}}", choose(power - 1, needed - 1) * choose(count, power),
                           is_number ? " × " : " ", q, power);
    }
    return sum;
}

std::string copies_formula(const std::string& q, int count, int needed) {
    if (needed > 1 && needed < count && std::cmp_less_equal(count, largest_group)) {
        return vote_polynomial(q, count, needed);
    }
    if (needed == count) {
        return fmt::format("{{{}}}^{{{}}}", q, count);
    }
    return needed == 1
               ? fmt::format("1 − (1 − {})^{{{}}}", q, count)
               : fmt::format("Σ_{{i = {1}}}^{{{2}}} C({2}, i) {{{0}}}^i (1 − {0})^{{{2} − i}}", q, needed, count);
}

std::string group_formula(const std::vector<std::string>& members, int needed, std::string_view times) {
    if (needed == std::ssize(members)) {
        return joined(members, times);
    }
    if (needed > 1 && members.size() <= largest_group &&
        std::ranges::count(members, members.front()) == std::ssize(members)) {
        const bool is_compound = members.front().find(' ') != std::string::npos && !members.front().starts_with('(');
        return vote_polynomial(is_compound ? '(' + members.front() + ')' : members.front(),
                               static_cast<int>(members.size()), needed);
    }
    constexpr std::size_t longest_members = 100;
    if (needed == 2 && members.size() == 3 && joined(members, "").size() < longest_members) {
        return fmt::format("{0}{3}{1} + {0}{3}{2} + {1}{3}{2} − 2{3}{0}{3}{1}{3}{2}", members[0], members[1],
                           members[2], times);
    }
    return needed == 1
               ? "1 − (1 − " + joined(members, ") (1 − ") + ')'
               : fmt::format("P({} {})", math_words(fmt::format("at least {} of", needed)), joined(members, ", "));
}

class DiagramSteps {
public:
    DiagramSteps(const Named<Component>& components, const Named<Diagram>& diagrams, LifeModel& model,
                 const FireClock& clock, double minutes, const Cancellation& cancellation)
        : components_(components), diagrams_(diagrams), model_(model), clock_(clock), minutes_(minutes),
          cancellation_(cancellation) {}

    Steps of(const std::string& diagram) && {
        const LifeModel::Term term = model_.add_diagram(diagram, cancellation_);
        if (!clock_.is_standard() && !clock_.is_uncertain() && model_.ages_by_dose(term)) {
            steps_.push_back({minutes_ == burnout ? "The same dose as the whole fire"
                                                  : "The same dose as " + moment_text(minutes_) + " of this fire",
                              worked("t_{ISO} = # [min]", {clock_.at(minutes_).front().minutes})});
        }
        const std::vector<ClockItem> clocks = clocks_of(components_);
        const std::optional<MinutesByHeat> by_heat =
            clock_.is_uncertain() ? std::nullopt : clock_.at(minutes_).front().by_heat;
        for (std::size_t i = 0; by_heat && i < clocks.size(); ++i) {
            steps_.push_back({"The same heat through " + in_quotes(clocks[i].name()) + ", by " + moment_text(minutes_),
                              worked("t_{ISO} = # [min]", {by_heat->at(i)})});
        }
        const bool shares_fire = clock_.is_uncertain() && !model_.is_constant(term);
        const bool shares_parts = model_.has_shared_parts(term);
        const std::string symbol = shares_fire || shares_parts ? "Q_{independent}" : "Q";
        const Value whole = network(diagram, symbol);
        if (steps_.size() > most_steps) {
            steps_ = {{"The whole, which has too many steps to list", symbol + " = " + number_of(whole.life)}};
        }
        constexpr std::size_t longest_formula = 330;
        if (whole.formula != whole.symbol && whole.formula.size() < longest_formula) {
            steps_.insert(steps_.begin(), {std::string("The formula") + (shares_fire ? ", in any one fire" : "") +
                                               (shares_parts ? ", given what the copies share" : ""),
                                           "Q = " + whole.formula});
        }
        if (shares_fire || shares_parts) {
            for (WorkedLine& step : steps_) {
                step.what += step.what.starts_with("Part") || step.what.starts_with("The formula")
                                 ? ""
                                 : ", were they independent";
            }
            const std::string in_fires = "The blocks share the fire, so the formula is worked in each of " +
                                         counted(clock_.samples(), "fire") + ", and averaged";
            const std::string how = model_.is_exact(term) ? "quadrature" : "simulation";
            steps_.push_back({!shares_fire ? "Copies share their scatter or their tests, so the formula is averaged "
                                             "over what they share, by " +
                                                 how
                                           : in_fires + (shares_parts ? ", also over what the copies share" : ""),
                              "Q = " + number_of(life_of(term))});
        }
        std::ranges::for_each(steps_, [](WorkedLine& step) {
            // A result becomes a bound; within a formula, that would read as a term of it.
            const std::string ended =
                replaced(replaced(step.math + '\n', "= {≈ 0}\n", "< 10^{−9}"), "= {≈ 1}\n", "> 1 − 10^{−9}");
            step.math = replaced(replaced(replaced(ended, "\n", ""), "{≈ 0}", "{(≈ 0)}"), "{≈ 1}", "{(≈ 1)}");
        });
        return std::move(steps_);
    }

private:
    Survival life_of(LifeModel::Term term) const {
        return LifeInFire(model_, term, clock_, cancellation_).at(minutes_).value_or(Survival());
    }

    /// Empty where the law has no short formula.
    std::string law_formula(const Component& component, LifeModel::Term term) const {
        const double time = clock_.is_uncertain() ? 0 : model_.age_min(term, clock_.at(minutes_).front());
        const Uncertain law = life_law_of(component, model_.criterion()).value_or(Uncertain());
        const auto [first, second, location] = law.parameters;
        const auto* tested = std::get_if<TestedLife>(&component);
        if ((tested != nullptr && tested->with_uncertainty) || law.is_fixed() || time <= std::max(0.0, location) ||
            law.min || law.max) {
            return "";
        }
        if (const auto* rated = std::get_if<Rating>(&component)) {
            return worked(R"(Φ(\frac{ln(# / #)}{#} + #) = )", {rated->under(model_.criterion()).value_or(0), time,
                                                               second, -normal_quantile(rated->fractile)});
        }
        switch (law.law) {
        case Law::lognormal_by_median:
            return worked(R"(Φ(\frac{ln(# / #)}{#}) = )", {first, time, second});
        case Law::normal:
            return worked(R"(Φ(\frac{# − #}{#}) = )", {first, time, second});
        case Law::exponential:
            return worked("exp(−# / #) = ", {time, first});
        case Law::exponential_by_rate:
            return worked("exp(−# × #) = ", {first, time});
        case Law::weibull:
            return worked("exp(−(# / #)^#) = ", {time - location, second, first});
        case Law::weibull_by_rate:
            return worked("exp(−# × #^#) = ", {second, time - location, first});
        default:
            return "";
        }
    }

    Value part(const std::string& name) {
        const auto [known, is_new] = parts_.try_emplace(name);
        if (is_new) {
            const Component& component = components_.at(name);
            known->second = {symbol_of("q", name), life_of(model_.add_component(name))};
            const bool is_simulated = std::holds_alternative<HeatedItem>(component) || clock_.is_uncertain();
            const std::string when = std::holds_alternative<FixedReliability>(component)
                                         ? ""
                                         : " at " + moment_text(minutes_) + (is_simulated ? ", simulated" : "");
            std::string formula = law_formula(component, model_.add_component(name));
            if (component.defect_probability > 0 && !formula.empty()) {
                formula.insert(0, worked("(1 − #) ", {component.defect_probability}));
            }
            steps_.push_back(
                {"Part " + in_quotes(name) + when + (component.defect_probability > 0 ? ", with its defects" : ""),
                 known->second.symbol + " = " + formula + number_of(known->second.life)});
        }
        return known->second;
    }

    Value inner_diagram(const std::string& name) {
        if (!inner_.contains(name)) {
            const Value value = network(name, symbol_of("q", name));
            inner_[name] = value;
        }
        return inner_.at(name);
    }

    Value block_value(const std::string& name, const Block& block) {
        Value one = block.kind == BlockKind::component ? part(block.refers_to) : inner_diagram(block.refers_to);
        if (block.count == 1) {
            return one;
        }
        const std::string symbol = symbol_of("Q", name);
        const std::string what = "Block " + in_quotes(name) + ": ";
        if (block.standby) {
            const Survival life = life_of(model_.add_block(block, cancellation_));
            steps_.push_back({what + std::to_string(block.count) + " in turn, whose lives add, by convolution",
                              symbol + " = " + number_of(life)});
            return {symbol, life};
        }
        if (block.kind == BlockKind::component && block.one_piece &&
            components_.at(block.refers_to).defect_probability > 0) {
            const Survival life = life_of(model_.add_block(block, cancellation_));
            steps_.push_back({what + group_words(block.count, block.needed) + ", which a defect takes all at once",
                              symbol + " = " + number_of(life)});
            return {symbol, life};
        }
        const double shared = block.common_cause;
        const auto formula = [&](const std::string& q) {
            return shared == 0 ? copies_formula(q, block.count, block.needed)
                               : fmt::format("{{{}}}^{} ({})", q, math_number(shared),
                                             copies_formula(fmt::format("{{{}}}^{}", q, math_number(1 - shared)),
                                                            block.count, block.needed));
        };
        const Survival life = shared == 0
                                  ? copies_of(one.life, block.count, block.needed)
                                  : in_series(power_of(one.life, shared),
                                              copies_of(power_of(one.life, 1 - shared), block.count, block.needed));
        steps_.push_back({what + group_words(block.count, block.needed) + (shared > 0 ? ", with a common cause" : ""),
                          fmt::format("{} = {} = {} = {}", symbol, formula(one.symbol), formula(number_of(one.life)),
                                      number_of(life))});
        return {symbol, life, formula(one.base()), shared == 0 && block.needed < block.count};
    }

    static std::string group_words(int count, int needed) {
        return needed == count || needed == 1 ? fmt::format("{} in {}", count, needed == 1 ? "parallel" : "series")
                                              : fmt::format("{} of {} needed", needed, count);
    }

    Value group_value(const Group& group, const std::map<int, Value>& values, const std::string& symbol,
                      const std::string& what) {
        std::vector<std::string> symbols;
        std::vector<std::string> numbers;
        std::vector<std::string> formulas;
        std::vector<Survival> lives;
        for (const int member : group.members) {
            const Value& value = values.at(member);
            symbols.push_back(value.symbol);
            numbers.push_back(number_of(value.life));
            formulas.push_back(value.factor());
            lives.push_back(value.life);
        }
        const Survival life = at_least(lives, group.needed);
        const std::string worked_out = lives.size() > largest_group
                                           ? ""
                                           : fmt::format("{} = {} = ", group_formula(symbols, group.needed, " "),
                                                         group_formula(numbers, group.needed, " × "));
        steps_.push_back({what + ": " + group_words(static_cast<int>(lives.size()), group.needed),
                          symbol + " = " + worked_out + number_of(life)});
        return {symbol, life, group_formula(formulas, group.needed, " "), group.needed < std::ssize(group.members)};
    }

    Value reduction(const SeriesParallel& reduced, const Network& graph, std::map<int, Value> values,
                    const std::string& symbol, const std::string& what) {
        for (std::size_t i = 0; i < reduced.groups.size(); ++i) {
            const bool is_last = i + 1 == reduced.groups.size();
            const std::string number = is_last ? "" : std::to_string(++groups_);
            values[graph.size() + static_cast<int>(i)] = group_value(
                reduced.groups[i], values, is_last ? symbol : "Q_{" + number + '}', is_last ? what : "Group " + number);
        }
        return values.at(reduced.whole);
    }

    Value pivoted(const Pivoting& pivoting, const Network& graph, const std::map<int, Value>& values,
                  const std::string& symbol, const std::string& what) {
        const std::string name = in_quotes(graph.nodes[pivoting.item].name);
        const Value& pivot = values.at(pivoting.item);
        const Value works =
            reduction(pivoting.if_working, graph, values, symbol_of("Q", "holds"), "If " + name + " holds");
        const Value fails = pivoting.if_failed ? reduction(*pivoting.if_failed, graph, values, symbol_of("Q", "fails"),
                                                           "If " + name + " fails")
                                               : Value{"0", {0, 1, 0}};
        const auto sum = [](const std::string& q, const std::string& first, const std::string& second,
                            std::string_view times) {
            return fmt::format("{0}{3}{1} + (1 − {0}){3}{2}", q, first, second, times);
        };
        const Survival life{pivot.life.q * works.life.q + pivot.life.f * fails.life.q,
                            pivot.life.q * works.life.f + pivot.life.f * fails.life.f, 0};
        steps_.push_back({what + ", by pivotal decomposition on " + name,
                          fmt::format("{} = {} = {} = {}", symbol, sum(pivot.symbol, works.symbol, fails.symbol, " "),
                                      sum(number_of(pivot.life), number_of(works.life), number_of(fails.life), " × "),
                                      number_of(life))});
        return {symbol, life};
    }

    Value network(const std::string& name, const std::string& symbol) {
        const Diagram& diagram = diagrams_.at(name);
        const Network graph(diagram);
        const std::string what = symbol.starts_with('Q') ? "The whole" : "Diagram " + in_quotes(name);
        const bool is_small = diagram.blocks.size() <= most_blocks_worked && steps_.size() <= most_steps;
        std::map<int, Value> values;
        const std::vector<bool> on_path = graph.on_a_path();
        for (int node = Network::first_block; is_small && node < graph.size(); ++node) {
            if (const int item = graph.nodes[node].item;
                on_path[node] && item != Network::no_item && !values.contains(item)) {
                values[item] = block_value(graph.nodes[item].name, diagram.blocks.at(graph.nodes[item].name));
            }
        }
        const std::optional<SeriesParallel> reduced =
            is_small ? series_parallel_of(graph, largest_group) : std::nullopt;
        if (const std::optional<Pivoting> pivoting = !reduced && is_small && values.size() <= most_blocks_pivoted
                                                         ? pivoting_of(graph, largest_group)
                                                         : std::nullopt) {
            return pivoted(*pivoting, graph, values, symbol, what);
        }
        if (!reduced) {
            const LifeModel::Term term = model_.add_diagram(name, cancellation_);
            const bool is_exact = model_.is_exact(term);
            const Survival life =
                (clock_.is_uncertain() || model_.has_shared_parts(term)) && is_exact
                    ? LifeInFire(model_, term, clock_, cancellation_).if_independent(minutes_).value_or(Survival())
                    : life_of(term);
            steps_.push_back(
                {what + (is_small ? " does not reduce to series and parallel groups" : " is too large to reduce here") +
                     (is_exact ? "; by a decision diagram" : "; by simulation"),
                 symbol + " = " + number_of(life)});
            return {symbol, life};
        }
        Value whole = reduction(*reduced, graph, values, symbol, what);
        if (reduced->groups.empty() && symbol.starts_with('Q')) {
            steps_.push_back({what + " is that one block",
                              fmt::format("{} = {} = {}", symbol, whole.symbol, number_of(whole.life))});
            whole.symbol = symbol;
        }
        return whole;
    }

    const Named<Component>& components_;
    const Named<Diagram>& diagrams_;
    LifeModel& model_;
    const FireClock& clock_;
    double minutes_;
    const Cancellation& cancellation_;
    std::map<std::string, Value> parts_;
    std::map<std::string, Value> inner_;
    int groups_ = 0;
    Steps steps_;
};

} // namespace

Steps diagram_steps(const Named<Component>& components, const Named<Diagram>& diagrams, const std::string& diagram,
                    LifeModel& model, const FireClock& clock, const Cancellation& cancellation) {
    const double minutes = diagrams.at(diagram).required_min();
    return !clock.knows(minutes) ? Steps()
                                 : DiagramSteps(components, diagrams, model, clock, minutes, cancellation).of(diagram);
}

} // namespace mullion
