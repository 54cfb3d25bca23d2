#include "core/kinds/part/products.h"

#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/project/edits.h"

#include <fmt/core.h>

namespace mullion {

namespace {

constexpr std::string_view no_test = "None: a generic assumption";

std::string_view noun_for(Product::Use use) {
    return std::array{"part", "glass", "panel", "frame", "door"}.at(use);
}

} // namespace

Component generic_product(Product::Use use, Criterion criterion, double class_min) {
    Rating::Classes classes_min;
    classes_min.at(static_cast<std::size_t>(criterion)) = class_min;
    Component part = Rating{.classes_min = classes_min};
    part.product.use = use;
    part.defect_probability = use == Product::door ? door_open_share : 0;
    return part;
}

std::string add_product(Project& project, Product::Use use, double class_min, std::string_view wish) {
    std::string name = unused_item_name(project, Collection::components, wish.empty() ? noun_for(use) : wish);
    project.components.add(name, generic_product(use, Criterion::insulation, class_min));
    return name;
}

const Project& generic_library() {
    static const Project library = [] {
        Project all;
        const auto add = [&](Product::Use use, Criterion criterion, std::initializer_list<double> classes_min) {
            for (const double class_min : classes_min) {
                all.components
                    .add(fmt::format("{} {} {}", letters_of(criterion), short_text(class_min), noun_for(use)),
                         generic_product(use, criterion, class_min))
                    .product.test_report = no_test;
            }
        };
        add(Product::glass, Criterion::insulation, {30, 60, 90, 120});
        add(Product::glass, Criterion::radiation, {30, 60});
        add(Product::glass, Criterion::integrity, {30, 60});
        for (const Product::Use use : {Product::frame, Product::door, Product::panel}) {
            add(use, Criterion::insulation, {30, 60, 90, 120});
        }
        return all;
    }();
    return library;
}

std::string rating_text(const Rating& rated) {
    std::vector<std::string> classes;
    for (const Criterion criterion : all_criteria) {
        if (const std::optional<double> class_min = rated.entry_for(criterion)) {
            classes.push_back(fmt::format("{}\u00a0{}", letters_of(criterion), short_text(*class_min)));
        }
    }
    return classes.empty() ? "rated " + short_text(rated.rating_min) + "\u00a0min" : joined(classes, ", ");
}

std::string short_summary_of(const Component& part) {
    if (const auto* rated = std::get_if<Rating>(&part)) {
        return rating_text(*rated);
    }
    const auto* tested = std::get_if<TestedLife>(&part);
    return tested != nullptr && !fault_in_rows(tested->tests)
               ? counted(static_cast<std::size_t>(tested->tests.tests()), "test")
               : "";
}

bool names_a_test(const Product& product) {
    return !trimmed(product.test_report).empty() && product.test_report != no_test;
}

bool is_beyond_test(const Product& product, double width_m, double height_m) {
    constexpr double rounding_m = 5e-4;
    return width_m > product.tested_width_m.value_or(infinity) + rounding_m ||
           height_m > product.tested_height_m.value_or(infinity) + rounding_m;
}

std::string tested_size_text(const Product& product) {
    if (product.tested_width_m && product.tested_height_m) {
        return fmt::format("{} × {}\u00a0m", short_text(*product.tested_width_m), short_text(*product.tested_height_m));
    }
    return product.tested_width_m ? short_text(*product.tested_width_m) + "\u00a0m wide"
                                  : short_text(product.tested_height_m.value_or(infinity)) + "\u00a0m high";
}

} // namespace mullion
