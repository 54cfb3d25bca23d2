#include "core/kinds/sweep/sweep_kind.h"
#include "core/kinds/sweep/sweeps.h"

namespace mullion {

void describe(Form& form, Sweep& sweep) {
    using enum Presence;
    form.group("Input");
    const std::string before = sweep.vary;
    form.add({.key = "vary",
              .label = "Vary",
              .presence = required,
              .help = "Any number of any item. Where it has a law, a number takes the law's place, unless you pick one "
                      "of its parameters.",
              .widget = Widget::input_pointer,
              .printed = false},
             sweep.vary);
    if (sweep.vary != before && !form.is_reading()) {
        const int count = sweep.count;
        sweep = sweep_of(form.project(), sweep.vary, sweep.results);
        sweep.count = count;
    }
    const std::string_view unit = number_at(form.project(), target_of_pointer(sweep.vary)).value_or(NumberInput()).unit;
    form.add({"from", "From", "", unit, {}, {}, required, "The first value."}, sweep.from);
    form.add({"to", "To", "", unit, {}, {}, required, "The last value."}, sweep.to);
    form.add({"count", "Values", "", "", between(2, 1000), {2, 41}, required, "How many, at even steps."}, sweep.count);
    form.group("Results");
    form.add({.key = "results",
              .label = "Show",
              .presence = required,
              .help = "Results with the same unit share a chart.",
              .printed = false},
             sweep.results);
}

} // namespace mullion
