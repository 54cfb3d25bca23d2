#include "core/fire/fire_curve.h"
#include "core/project/form.h"

namespace mullion {

void describe(Form& form, Fire& fire) {
    using enum Presence;
    form.group("Fire");
    const std::size_t type = form.add_choice({.key = "type",
                                              .label = "Curve",
                                              .presence = required,
                                              .help = "A nominal curve of EN 1991-1-2, or your own points.",
                                              .choices = {{"iso834", "ISO 834 standard fire"},
                                                          {"external", "External fire"},
                                                          {"hydrocarbon", "Hydrocarbon fire"},
                                                          {"table", "Table of points"}}},
                                             fire.index());
    if (type != fire.index()) {
        fire = std::array<Fire, 4>{Iso834Fire(), ExternalFire(), HydrocarbonFire(), tabulated(fire)}.at(type);
    }
    if (auto* table = std::get_if<TableFire>(&fire)) {
        form.group("Points");
        form.add({"time_s",
                  "Time",
                  "t",
                  "s",
                  between(-1e9, 1e9),
                  {},
                  required,
                  "Seconds since ignition, rising.",
                  Widget::column},
                 table->time_s);
        form.add({"gas_c",
                  "Gas",
                  "θg",
                  "°C",
                  between(-100, 3000),
                  {},
                  required,
                  "The gas temperature at each time.",
                  Widget::column},
                 table->gas_c);
        form.add({"hrr_kw",
                  "Heat",
                  "",
                  "kW",
                  between(0, 1e8),
                  {},
                  quiet,
                  "The heat release rate at each time. Leave the whole column empty if it is not known.",
                  Widget::column},
                 table->hrr_kw);
    }
}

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
