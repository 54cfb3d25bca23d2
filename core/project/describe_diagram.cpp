#include "core/base/unsupported.h"
#include "core/project/form.h"

namespace mullion {
namespace {

using enum Presence;

constexpr Range coordinate = between(-1e6, 1e6);
constexpr Range copies = between(1, 100'000);

void describe_copies(Form& form, Block& block) {
    const std::string_view no_item = block.is_item() ? "" : "only a part or a sub-diagram has copies";
    const bool in_series = block.count > 1 && block.needed == block.count;
    form.group("Copies");
    form.add({.key = "count",
              .label = "Copies",
              .symbol = "n",
              .range = copies,
              .slider = {1, 20},
              .help = "How many independent copies the block stands for.",
              .unused_because = no_item},
             block.count);
    // Copies in series stay in series when their number changes.
    block.needed = in_series ? block.count : block.needed;
    form.add({.key = "needed",
              .label = "Needed",
              .symbol = "k",
              .range = copies,
              .slider = {1, 20},
              .help = "How many copies must work: 1 is parallel, all of them is series.",
              .unused_because = no_item},
             block.needed);
    form.add({.key = "standby",
              .label = "Used up in turn (standby)",
              .help = "Each copy starts to age only when the one before it has failed, so their lives add.",
              .unused_because = no_item},
             block.standby);
    form.add({.key = "common_cause",
              .label = "Common cause",
              .symbol = "c",
              .range = between(0, 1),
              .slider = {0, 1},
              .help = "The share of the hazard that fails all copies together.",
              .unused_because = no_item},
             block.common_cause);
}

void describe_tests(Form& form, TestedLife& tested) {
    const std::size_t choice =
        form.add_choice({.key = "law",
                         .label = "Law",
                         .presence = explicit_default,
                         .help = "The best fit is the one with the smallest value of Akaike's criterion.",
                         .choices = {{"best", "The one that fits best"},
                                     {"exponential", "Exponential"},
                                     {"weibull", "Weibull"},
                                     {"normal", "Normal"},
                                     {"lognormal", "Lognormal"}}},
                        tested.family ? 1 + static_cast<std::size_t>(*tested.family) : 0);
    tested.family = choice == 0 ? std::nullopt : std::optional(life_families.at(choice - 1));
    form.group("Furnace tests");
    form.add({"tests/lower_min",
              "From",
              "",
              "min",
              {},
              {},
              required,
              "The last minute at which the specimen was known to hold.",
              Widget::column},
             tested.tests.lower);
    form.add({.key = "tests/upper_min",
              .label = "To",
              .unit = "min",
              .presence = required,
              .help = "The first minute at which it was known to have failed; empty if it never did.",
              .widget = Widget::column,
              .when_infinite = "intact"},
             tested.tests.upper);
    form.add({"tests/count", "Count", "", "", {}, {}, required, "How many specimens gave this result.", Widget::column},
             tested.tests.count);
}

/// A part that is switched to a life law keeps about the life that it had.
LifeLaw life_like(const Component& component) {
    const auto* tested = std::get_if<TestedLife>(&component);
    if (tested != nullptr && fault_in(tested->tests)) {
        return {};
    }
    try {
        const Uncertain law = life_law_of(component).value_or(LifeLaw().life_min);
        return {tested != nullptr ? law : converted(law, Law::lognormal)};
    } catch (const Unsupported&) {
        return {};
    }
}

void describe_wall(Form& form, Wall& wall) {
    constexpr Range few = between(1, 50);
    form.group("Wall");
    form.add(
        {.key = "wall/kind",
         .label = "Kind of wall",
         .presence = required,
         .help = "The three kinds of Gwóźdź (2021).",
         .choices = {{"mullion_free", "Mullion-free"}, {"column_beam", "Column-beam"}, {"parallel", "Parallel walls"}}},
        wall.kind);
    form.add({.key = "wall/walls",
              .label = "Walls",
              .range = few,
              .slider = {1, 4},
              .presence = explicit_default,
              .help = "Mullion-free walls, one behind the other; the partition holds while any one does.",
              .unused_because = wall.kind == WallKind::parallel ? "" : "the wall is not of the parallel kind"},
             wall.walls);
    form.add({"wall/length_m",
              "Length",
              "",
              "m",
              between(0.1, 2000),
              {1, 60},
              required,
              "Of the whole wall, with its doors."},
             wall.length_m);
    form.add({"wall/height_m",
              "Height",
              "",
              "m",
              between(0.1, 50),
              {2, 5},
              required,
              "For the drawing, and for the limit of a mullion-free wall."},
             wall.height_m);
    form.add({"wall/module_width_m",
              "Module width",
              "",
              "m",
              between(0.1, 20),
              {0.5, 2.5},
              explicit_default,
              "The widest that a pane may be. The wall has the fewest equal panes that fit."},
             wall.module_width_m);

    form.group("Glass");
    form.add_reference({.key = "wall/glass",
                        .label = "Part of one layer",
                        .presence = required,
                        .help = "For glass that is rated as a whole, choose a part with that rating, and one layer.",
                        .refers_to = Collection::components},
                       wall.glass);
    form.add({"wall/layers", "Layers", "", "", few, {1, 10}, explicit_default, "Fire-resisting layers in each pane."},
             wall.layers);
    form.add({.key = "wall/layers_in_turn",
              .label = "Used up in turn",
              .help = "Each layer shields the next, so their lives add. Otherwise all age at once, in parallel, as in "
                      "the paper."},
             wall.layers_in_turn);

    form.group("Profiles");
    const std::string_view frameless = wall.kind == WallKind::column_beam ? "" : "only a column-beam wall has profiles";
    form.add_reference({.key = "wall/profile",
                        .label = "Part of one chamber",
                        .presence = required,
                        .help = "One insulated chamber of a profile.",
                        .refers_to = Collection::components,
                        .unused_because = frameless},
                       wall.profile);
    form.add({.key = "wall/chambers",
              .label = "Chambers",
              .range = few,
              .slider = {1, 5},
              .presence = explicit_default,
              .help = "Insulated chambers in each profile, which work in parallel.",
              .unused_because = frameless},
             wall.chambers);

    form.group("Doors");
    form.add({"wall/doors",
              "Doors",
              "",
              "",
              between(0, 1000),
              {0, 6},
              quiet,
              "Each takes a bay of its own, to the full height."},
             wall.doors);
    const std::string_view doorless = wall.doors > 0 ? "" : "the wall has no doors";
    form.add({.key = "wall/door_width_m",
              .label = "Door width",
              .unit = "m",
              .range = between(0.1, 20),
              .slider = {0.7, 2.5},
              .presence = explicit_default,
              .help = "It takes this much of the wall's length.",
              .unused_because = doorless},
             wall.door_width_m);
    form.add_reference({.key = "wall/door",
                        .label = "Part of a door",
                        .presence = required,
                        .help = "A whole door set.",
                        .refers_to = Collection::components,
                        .unused_because = doorless},
                       wall.door);
}

} // namespace

void describe(Form& form, Component& component) {
    form.group("Part");
    const auto* heated = std::get_if<HeatedItem>(&component);
    const std::size_t before = component.index() + (heated != nullptr && !heated->is_pane ? 1 : 0);
    const std::size_t kind = form.add_choice({.key = "kind",
                                              .label = "Described by",
                                              .presence = implied,
                                              .help = "What is known about the part's life in the standard fire; or "
                                                      "the pane or the member that it is, in that item's fire.",
                                              .choices = {{"rating_min", "Fire rating"},
                                                          {"life_min", "Life law"},
                                                          {"reliability", "Fixed reliability"},
                                                          {"tests", "Furnace tests"},
                                                          {"pane", "A glass pane"},
                                                          {"member", "A steel member"}}},
                                             before);
    if (kind != before) {
        const auto first_of = [&](const auto& items) {
            return form.is_reading() || items.empty() ? "" : items.begin()->first;
        };
        component = std::array<Component, 6>{Rating(),
                                             life_like(component),
                                             FixedReliability(),
                                             TestedLife(),
                                             HeatedItem{true, first_of(form.project().panes)},
                                             HeatedItem{false, first_of(form.project().members)}}
                        .at(kind);
    }
    if (auto* item = std::get_if<HeatedItem>(&component)) {
        form.add_reference({.key = item->is_pane ? "pane" : "member",
                            .label = item->is_pane ? "Pane" : "Member",
                            .presence = required,
                            .help = item->is_pane ? "The part fails when this pane falls out."
                                                  : "The part fails when this member does, with its protection new.",
                            .refers_to = item->is_pane ? Collection::panes : Collection::members},
                           item->name);
    } else if (auto* rated = std::get_if<Rating>(&component)) {
        form.add({"rating_min",
                  "Rating",
                  "",
                  "min",
                  above(0, 1e5),
                  {5, 180},
                  required,
                  "The time that the part is classified for, such as 60 for EI 60."},
                 rated->rating_min);
        form.add({"cov",
                  "Scatter of life",
                  "v",
                  "",
                  between(0.001, 5),
                  {0.02, 0.5},
                  required,
                  "The coefficient of variation of the life. A new part's 0.15 is an assumption: replace it with test "
                  "data."},
                 rated->cov);
        form.add({"fractile",
                  "Rating's fractile",
                  "p",
                  "",
                  strictly_between(0, 1),
                  {0.005, 0.5},
                  explicit_default,
                  "The share of such parts that fail before the rating. The life is lognormal."},
                 rated->fractile);
    } else if (auto* law = std::get_if<LifeLaw>(&component)) {
        form.add({.key = "life_min",
                  .label = "Life",
                  .symbol = "T",
                  .unit = "min",
                  .range = between(0, 1e12),
                  .slider = {1, 180},
                  .presence = required,
                  .help = "Minutes of standard fire until the part fails.",
                  .keeps_tails = true},
                 law->life_min);
    } else if (auto* tested = std::get_if<TestedLife>(&component)) {
        describe_tests(form, *tested);
    } else {
        form.add({"reliability",
                  "Reliability",
                  "Q",
                  "",
                  between(0, 1),
                  {0, 1},
                  required,
                  "The probability that the part works, the same at all times."},
                 std::get<FixedReliability>(component).reliability);
    }
}

void describe(Form& form, Block& block) {
    form.group("Block");
    const BlockKind kind_before = block.kind;
    form.add({.key = "kind",
              .label = "Stands for",
              .presence = implied,
              .help = "A junction only joins or counts links, and never fails.",
              .choices = {{"component", "A part"},
                          {"diagram", "A sub-diagram"},
                          {"same_as", "The same item as another block"},
                          {"", "A junction"}}},
             block.kind);
    if (block.kind != kind_before) {
        block.refers_to.clear();
    }
    if (block.kind == BlockKind::component) {
        form.add_reference({.key = "component",
                            .label = "Part",
                            .presence = required,
                            .help = "The block is an independent copy of this part.",
                            .refers_to = Collection::components},
                           block.refers_to);
    } else if (block.kind == BlockKind::diagram) {
        form.add_reference({.key = "diagram",
                            .label = "Sub-diagram",
                            .presence = required,
                            .help = "The block is an independent copy of this diagram.",
                            .refers_to = Collection::diagrams},
                           block.refers_to);
    } else if (block.kind == BlockKind::same_as) {
        form.add_reference({.key = "same_as",
                            .label = "Same item as",
                            .presence = required,
                            .help = "One physical item drawn twice: both blocks fail together."},
                           block.refers_to);
    }
    describe_copies(form, block);
    form.group("Vote");
    form.add({"inputs_needed",
              "Incoming links needed",
              "",
              "",
              copies,
              {1, 10},
              quiet,
              "How many of the blocks linked into this one must be reached."},
             block.inputs_needed);
    form.add({.key = "position", .label = "Position", .range = coordinate}, block.position);
}

void describe(Form& form, Diagram& diagram) {
    form.group("Requirement");
    form.add_reference({.key = "fire",
                        .label = "Fire",
                        .help = "Panes and members bring their own fire. Any fire but ISO 834 ages the other parts by "
                                "its radiant dose, which is an approximation.",
                        .refers_to = Collection::fires,
                        .when_unset = "ISO 834, or its parts' fire"},
                       diagram.fire);
    form.add({"required_time_min",
              "Required time",
              "t",
              "min",
              above(0, 1e5),
              {5, 180},
              explicit_default,
              "How long the partition must hold."},
             diagram.required_time_min);
    form.add_reference({.key = "risk",
                        .label = "Target from a risk",
                        .help = "Takes the target from how often a fire develops and from the reliability class.",
                        .refers_to = Collection::risks,
                        .when_unset = "None"},
                       diagram.risk);
    form.add({.key = "target_reliability",
              .label = "Target reliability",
              .symbol = "Q",
              .range = strictly_between(0, 1),
              .slider = {0.5, 0.999},
              .presence = explicit_default,
              .help = "The least acceptable probability of holding. Gwóźdź takes 0.95.",
              .unused_because = diagram.risk.empty() ? "" : "the diagram takes its target from a risk"},
             diagram.target_reliability);
    if (form.add_choice({.key = "design",
                         .presence = implied,
                         .widget = Widget::none,
                         .choices = {{"", "Drawing"}, {"wall", "Wall"}}},
                        diagram.wall ? 1 : 0) == 1) {
        describe_wall(form, diagram.wall ? *diagram.wall : diagram.wall.emplace());
        form.group("Analysis");
    }
    form.add({.key = "listed_sets",
              .label = "Cut and path sets listed",
              .range = between(0, 1000),
              .help = "How many of the most likely minimal cut sets and path sets to find. 0 finds none.",
              .printed = false},
             diagram.listed_sets);
    form.add({.key = "start_position", .label = "Position of the start", .range = coordinate}, diagram.start_position);
    form.add({.key = "end_position", .label = "Position of the end", .range = coordinate}, diagram.end_position);
}

} // namespace mullion
