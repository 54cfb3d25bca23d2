#include "core/project/form.h"

namespace mullion {

void describe(Form& form, Risk& risk) {
    using enum Presence;
    form.group("Fire occurrence");
    form.add({"area_m2",
              "Compartment area",
              "A",
              "m²",
              above(0, 1e7),
              {10, 2000},
              required,
              "The floor area in which a fire can start."},
             risk.area_m2);
    form.add({"ignition_per_m2_year",
              "Ignition rate",
              "λ",
              "/m² yr",
              above(0, 1),
              {5e-7, 2e-5},
              required,
              "Ignitions for each square metre and year. Maślak takes 1e-5."},
             risk.ignition_per_m2_year);
    form.add({"years",
              "Reference period",
              "T",
              "years",
              between(0.01, 1000),
              {1, 50},
              explicit_default,
              "The period over which fires and failures are counted."},
             risk.years);
    form.group("Barriers");
    form.add({"barriers",
              "Probability that each fails",
              "p",
              "",
              between(0, 1),
              {},
              quiet,
              "Whatever can stop a fire before it develops. 1 means that it never does."},
             risk.barriers);
    form.group("Requirement");
    form.add({.key = "reliability_class",
              .label = "Reliability class",
              .presence = required,
              .help = "The consequences of failure, after EN 1990 Annex B.",
              .choices = {{"RC1", "RC1: low consequences"},
                          {"RC2", "RC2: medium consequences"},
                          {"RC3", "RC3: high consequences"}}},
             risk.reliability_class);
}

} // namespace mullion
