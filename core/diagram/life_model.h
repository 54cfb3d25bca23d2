#pragma once

#include "core/diagram/component.h"
#include "core/diagram/structure.h"

#include <map>
#include <tuple>
#include <variant>

namespace mullion {

/// Which end of a simulated network's 95 % confidence interval to use.
enum class Bound : std::uint8_t { estimate, low, high };

/// Components, blocks and diagrams compiled into formulas of time in the standard fire. Each distinct one is
/// compiled and evaluated once, however often it is used. One thread at a time may use a model.
class LifeModel {
public:
    using Term = std::size_t;

    /// The collections must be valid, and outlive the model.
    LifeModel(const Named<Component>& components, const Named<Diagram>& diagrams,
              std::size_t step_budget = exact_step_budget);

    /// These three throw Unsupported.
    Term add_component(const std::string& name);
    Term add_block(const Block& block, const Cancellation& cancellation);
    Term add_diagram(const std::string& name, const Cancellation& cancellation);

    /// Whether the term is free of simulated networks; if not, `simulate` must come before `at`.
    bool is_exact(Term term) const { return !terms_[term].simulated; }
    void simulate(std::size_t samples, std::uint64_t seed, const Cancellation& cancellation);

    Survival at(Term term, double minutes, Bound bound = Bound::estimate) const;

    /// The term when every component has this same survival. Empty with standby, which adds lives, or a simulation.
    std::optional<Survival> with_components_at(Term term, const Survival& component) const;

    /// Whether the term is the same at all times.
    bool is_constant(Term term) const { return !terms_[term].smooth && terms_[term].jumps.empty(); }
    const std::vector<double>& jumps(Term term) const { return terms_[term].jumps; }

    /// A diagram's own items at one moment.
    struct Inside {
        const Structure* structure; ///< Null if its network is simulated.
        std::span<const int> items; ///< Network nodes.
        std::span<const Term> terms;
        std::vector<Survival> lives;
    };
    Inside inside(Term diagram, double minutes) const;

private:
    struct Curve {
        LifeCurve life;
    };
    struct Power {
        double exponent;
    };
    struct Copies {
        int count;
        int needed;
    };
    struct Series {};
    struct Simulated {
        std::string name;
        Network network;
        std::vector<int> items;
        std::vector<double> lives;
    };
    using Formula = std::variant<Curve, Power, Copies, Series, Structure, Simulated>;

    struct Entry {
        Formula formula;
        std::vector<Term> operands;
        std::vector<Term> schedule; ///< All that it depends on and itself, in the order of evaluation.
        std::vector<double> jumps;
        std::optional<Uncertain> law; ///< Of a component.
        bool smooth = false;          ///< Whether it also falls between its jumps.
        bool standby = false;
        bool simulated = false;
    };

    Term add(Formula formula, std::vector<Term> operands);
    Term add_standby(Term copy, int count, const Cancellation& cancellation);
    Survival evaluate(Term term, double minutes, Bound bound, const Survival* every_component) const;

    const Named<Component>& components_;
    const Named<Diagram>& diagrams_;
    std::size_t step_budget_;
    std::vector<Entry> terms_;
    std::map<std::string, Term> component_terms_;
    std::map<std::string, Term> diagram_terms_;
    std::map<std::tuple<Term, int, int, bool, double>, Term> block_terms_;
    mutable std::vector<Survival> values_;
    mutable std::vector<Survival> operand_values_;
    mutable std::vector<Survival> scratch_;
};

} // namespace mullion
