#include "core/project/form.h"

namespace mullion {

void describe(Form& form, Member& member) {
    using enum Presence;
    form.group("Beam");
    form.add(
        {.key = "type", .label = "Type", .presence = required, .widget = Widget::none, .choices = {{"beam", "Beam"}}},
        member.type);
    form.add({.key = "span_m",
              .label = "Span",
              .symbol = "L",
              .unit = "m",
              .range = above(0, 200),
              .slider = {2, 14},
              .presence = required,
              .help = "Between the two simple supports.",
              .keeps_tails = true},
             member.span_m);
    form.add({"plastic_modulus_cm3",
              "Plastic modulus",
              "Wpl",
              "cm³",
              between(0.1, 1e6),
              {100, 3000},
              required,
              "Of the section, about the axis of bending. Its scatter is geometry_log_sd."},
             member.plastic_modulus_cm3);
    form.add({"yield_mpa",
              "Yield strength",
              "fy",
              "MPa",
              between(50, 2000),
              {235, 460},
              required,
              "The grade's nominal value, such as 235 for S235. Its scatter is yield_log_sd."},
             member.yield_mpa);

    form.group("Loads");
    form.add({.key = "permanent_kn_m",
              .label = "Permanent load",
              .symbol = "G",
              .unit = "kN/m",
              .range = between(0, 1e5),
              .slider = {0, 40},
              .presence = required,
              .help = "Uniform along the span, with the beam's own weight.",
              .keeps_tails = true},
             member.permanent_kn_m);
    form.add({.key = "variable_kn_m",
              .label = "Variable load",
              .symbol = "Q",
              .unit = "kN/m",
              .range = between(0, 1e5),
              .slider = {0, 40},
              .presence = required,
              .help = "Uniform along the span, before the combination factor.",
              .keeps_tails = true},
             member.variable_kn_m);
    form.add({"psi",
              "Combination factor",
              "ψ",
              "",
              between(0, 1),
              {0, 1},
              required,
              "The share of the variable load that is present in a fire; 0.3 for offices (EN 1990)."},
             member.psi);

    form.group("Scatter of resistance");
    form.add({"yield_log_sd",
              "Scatter of yield",
              "vf",
              "",
              between(0, 0.5),
              {0, 0.2},
              explicit_default,
              "The log deviation of the yield strength. Maślak takes 0.08."},
             member.yield_log_sd);
    form.add({"geometry_log_sd",
              "Scatter of size",
              "va",
              "",
              between(0, 0.5),
              {0, 0.2},
              explicit_default,
              "The log deviation of the section's size. Maślak takes 0.06."},
             member.geometry_log_sd);

    form.group("Requirement");
    form.add_reference({.key = "risk",
                        .label = "Target from a risk",
                        .help = "Takes the target β from how often a fire develops and from the reliability class.",
                        .refers_to = Collection::risks,
                        .when_unset = "None"},
                       member.risk);
    form.add({.key = "target_beta",
              .label = "Target index",
              .symbol = "β",
              .range = between(-8, 8),
              .slider = {-1, 5},
              .help = "The least acceptable reliability index, given a fire.",
              .when_unset = "None",
              .unused_because = member.risk.empty() ? "" : "the member takes its target from a risk"},
             member.target_beta);
    form.add({.key = "method",
              .label = "Method of the verdict",
              .presence = explicit_default,
              .help = "Both methods are computed; this one gives the verdict.",
              .choices = {{"standard", "Standard (characteristic loads)"}, {"normal", "Normal (Maślak 2020)"}}},
             member.method);
}

} // namespace mullion
