#include "core/kinds/part/part_summary.h"

#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/base/words.h"
#include "core/kinds/pane/pane_kind.h"
#include "core/kinds/part/products.h"
#include "core/probability/distribution.h"

namespace mullion {
namespace {

std::string as_built_text(const Component& part) {
    const auto share = [](double value) { return short_text(100 * value) + "\u00a0%"; };
    return (part.defect_probability > 0
                ? (part.product.use == Product::door ? ", open " + share(part.defect_probability) + " of the time"
                                                     : ", " + share(part.defect_probability) + " defective")
                : "") +
           (part.shared_scatter > 0 ? ", " + share(part.shared_scatter) + " of its scatter shared" : "");
}

} // namespace

std::string summary_of(const Project& project, const Component& part) {
    const ClockItem clock = clock_of(part);
    return std::visit(
               Overloaded{
                   [](const Rating& rated) { return rating_text(rated); },
                   [](const LifeLaw& law) { return "mean life " + rounded_text(mean_of(law.life_min)) + "\u00a0min"; },
                   [](const FixedReliability& fixed) { return short_text(fixed.reliability) + " at all times"; },
                   [](const TestedLife& tested) {
                       return counted(static_cast<std::size_t>(tested.tests.tests()), "test") +
                              (tested.with_uncertainty ? " and their uncertainty" : "") +
                              (tested.known_cov ? ", scatter known" : "");
                   },
                   [&](const HeatedItem& heated) {
                       if (heated.sort == HeatedItem::profile) {
                           return std::string("computed; nothing falls out, and no seal swells");
                       }
                       if (heated.sort == HeatedItem::glazing) {
                           return std::string(project.glazings.at(heated.name).calibration.evidence == Calibration::none
                                                  ? "computed, not calibrated"
                                                  : "computed, calibrated");
                       }
                       return heated.sort == HeatedItem::member ? std::string("steel")
                                                                : glass_text(project.panes.at(heated.name));
                   }},
               part) +
           (ages_by_heat(part) ? ", ageing by " + in_quotes(clock.name())
                               : (clock.glazing.empty() ? "" : ", radiating as " + in_quotes(clock.glazing))) +
           as_built_text(part);
}

} // namespace mullion
