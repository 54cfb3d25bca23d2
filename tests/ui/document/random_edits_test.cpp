#include "core/diagram/diagram_edits.h"
#include "core/project/form.h"
#include "core/project/project_file.h"
#include "core/project/references.h"
#include "tests/core/support.h"
#include "tests/ui/window_fixture.h"
#include "ui/document/examples.h"
#include "ui/report/report.h"
#include "ui/style/text.h"

#include <random>

namespace mullion::ui::test {
namespace {

constexpr std::string_view every_new_key = "every-new-key";

class RandomEdits : public Window, public testing::WithParamInterface<const char*> {
protected:
    // Any warning from Qt is a fault, but for what a window off screen cannot do.
    void SetUp() override {
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
            EXPECT_THAT(message.toStdString(), HasSubstr("This plugin does not support"));
        });
    }
    void TearDown() override { qInstallMessageHandler(nullptr); }
    const Project& whole() { return *document().whole(); }
    std::size_t below(std::size_t limit) { return random_() % limit; }
    template <class List>
    auto any_of(const List& list) {
        return list[below(list.size())];
    }

    /// Mostly a usual value, and sometimes an impossible one.
    double number_for(const InputSpec& spec) {
        const SliderSpan span = spec.slider.exists()
                                    ? spec.slider
                                    : SliderSpan{std::max(spec.range.min, 0.0), std::min(spec.range.max, 30.0)};
        const double value = below(12) == 0 ? any_of(std::array{0.0, -1.0, 1e-9, 1e9})
                                            : std::lerp(span.low, span.high, static_cast<double>(below(101)) / 100);
        return spec.kind == InputKind::whole_number ? std::round(value) : value;
    }

    InputValue value_for(const Place& place, const Input& input) {
        const InputSpec& spec = input.spec;
        switch (spec.kind) {
        case InputKind::number:
        case InputKind::whole_number:
            return spec.optional && below(4) == 0 ? InputValue() : number_for(spec);
        case InputKind::uncertain: {
            const Uncertain value = fixed_value(number_for(spec));
            return spec.optional && below(4) == 0
                       ? InputValue()
                       : (below(2) == 0 ? value : converted(value, any_of(law_descriptions()).law));
        }
        case InputKind::flag:
            return below(2) == 0;
        case InputKind::choice:
            return std::string(any_of(spec.choices).key);
        case InputKind::reference: {
            std::vector<std::string> names = candidates_for(project(), place, spec.refers_to);
            names.resize(names.size() + (spec.optional || names.empty() ? 1 : 0));
            return any_of(names);
        }
        case InputKind::text:
            return spec.widget == Widget::usual ? InputValue(odd_name()) : input.value;
        default:
            return input.value;
        }
    }

    std::string odd_name() {
        return any_of(std::array{"a", "1", "end", "ż/ó~ł", "<b>&\"\\", "{}^_ %1"}) + std::string(below(2), 'x');
    }

    void change_drawing(Diagram& diagram, const std::string& block) {
        const std::vector<std::string> parts = project().components.names();
        const Block added = parts.empty() ? Block() : Block{.kind = BlockKind::component, .refers_to = any_of(parts)};
        const std::size_t choice = block.empty() ? 0 : below(4);
        if (choice < 3) {
            choice == 0
                ? append_in_series(diagram, added)
                : (choice == 1 ? add_in_parallel(diagram, added, block, true) : insert_after(diagram, added, block));
        } else {
            remove_blocks(diagram, std::array{block});
        }
    }

    void edit() {
        const std::vector<Place> items = items_of(project());
        const std::size_t choice = below(20);
        if (items.empty() || (choice == 0 && items.size() < 14)) {
            document().add_and_show(any_of(recipes()));
            return;
        }
        Place place = any_of(items);
        const Diagram* diagram =
            place.collection == Collection::diagrams ? project().diagrams.find(place.name) : nullptr;
        const bool is_drawn = diagram != nullptr && !diagram->wall;
        place.block = is_drawn && !diagram->blocks.empty() && below(2) == 0 ? any_of(diagram->blocks.names()) : "";
        if (below(5) == 0) {
            document().go_to(place);
        }
        if (below(15) == 0) {
            document().pick_option(project().options.empty() || below(2) == 0 ? "" : any_of(project().options.names()));
        } else if (choice == 1) {
            document().edit({}, [&](Project& changed, Focus&) {
                items.size() > 8 ? remove_item(changed, place.item()) : void(duplicate_item(changed, place.item()));
            });
        } else if (choice == 2) {
            document().rename(place, qt(odd_name()));
        } else if (is_drawn && choice < 10) {
            document().edit(
                {}, [&](Project& changed, Focus&) { change_drawing(changed.diagrams.at(place.name), place.block); });
        } else if (const Input input = any_of(inputs_at(project(), place)); input.spec.widget != Widget::none) {
            document().set_input(place, input.spec, value_for(place, input));
        }
    }

private:
    std::mt19937 random_{static_cast<std::uint32_t>(std::string_view(GetParam()).size() +
                                                    std::size_t{100} * qEnvironmentVariableIntValue("MULLION_SEED"))};
};

} // namespace

TEST_P(RandomEdits, UndoSavingAndReloadingLoseNothing) {
    Project start =
        GetParam() == every_new_key ? mullion::test::project_with_every_new_key() : example(GetParam()).value();
    start.settings.samples = 100;
    document().replace(start, {});
    const QString path = folder.filePath("random.mullion");
    QUndoStack& steps = document().undo_stack();
    std::vector<Project> history{start};
    for (int action = 1; action <= 1000; ++action) {
        if (below(5) == 0) {
            below(3) == 0 ? steps.redo() : steps.undo();
            ASSERT_TRUE(whole() == history.at(steps.index())) << action;
        } else {
            const int before = steps.index();
            edit();
            if (steps.index() > before) {
                history.resize(steps.index());
                history.push_back(whole());
            }
        }
        QCoreApplication::processEvents();
        if (action % 10 == 0) {
            const std::string text = write_project(whole());
            ASSERT_NO_THROW(ASSERT_EQ(write_project(read_project(text)), text)) << text;
        }
        if (action % 100 == 0) {
            const std::string text = write_project(whole());
            settle();
            const std::string results = results_json(window.results().whole());
            EXPECT_THAT(results, testing::Not(HasSubstr("computation failed"))) << text;
            ASSERT_NO_THROW(report_pages(window.results().whole())) << text;
            ASSERT_EQ(document().save(path), std::nullopt);
            ASSERT_EQ(document().load(path, [] { return true; }), std::nullopt);
            settle();
            ASSERT_EQ(results_json(window.results().whole()), results) << text;
            history = {whole()};
        }
    }
}

INSTANTIATE_TEST_SUITE_P(From, RandomEdits,
                         testing::Values("office", "one-fire", "wall-design", "screen-ei30", "corridor-ew",
                                         "aluminium-mullion", "corridor-options", "every-new-key"));

} // namespace mullion::ui::test
