#pragma once

#include "core/base/math_text.h"
#include "core/base/named.h"
#include "core/diagram/fault_tree.h"
#include "core/profile/field.h"
#include "core/project/place.h"
#include "core/project/presentation.h"

#include <memory>
#include <optional>
#include <variant>

// What a study yields, as plain data. The window, the report, the terminal and the JSON all show these same values.
namespace mullion {

enum class Status : std::uint8_t {
    pass,
    fail,
    information,
    undecided,
    not_computed,
    excused, ///< It meets its target, but only because that is so low: it does not last the time that is asked.
    doubted  ///< It would be a pass, but rests on an input that is probably not what was meant.
};

struct Verdict {
    Status status = Status::information;
    std::string headline;
    std::string detail;
    std::string basis; ///< What it rests on, for a checker to see beside it.

    std::string explanation() const { return basis.empty() ? detail : detail + ' ' + basis; }
    bool passes() const { return status == Status::pass || status == Status::excused || status == Status::doubted; }
};

struct Figure {
    std::string label;
    std::string text;
};

/// Probability paper: an axis of percentages on which one family of laws is a straight line.
enum class Paper : std::uint8_t { plain, normal, weibull };

struct Axis {
    std::string label;
    std::string unit;
    std::optional<double> min; ///< Where unset, the data decide.
    std::optional<double> max;
    bool logarithmic = false;
    Paper paper = Paper::plain;
    std::vector<std::string> categories; ///< In place of numbers: the names of 0, 1, 2, … from the top down.

    std::string title() const { return unit.empty() ? label : label + " (" + unit + ')'; }
};

enum class SeriesStyle : std::uint8_t {
    line,
    reference, ///< A thinner, dashed line for comparison.
    bars,      ///< x holds the edges, one more than y.
    points,
    band, ///< From `y_low` to `y`.
    spans ///< Level bars from 0 to x, one for each category y.
};

struct Series {
    std::string label;
    std::vector<double> x;
    std::vector<double> y;
    SeriesStyle style = SeriesStyle::line;
    std::vector<double> y_low;
    std::optional<std::size_t> colour; ///< Its number in the palette, where its own place is not to decide.
};

/// A line across a chart at one x or one y.
struct Marker {
    bool vertical = false;
    double value = 0;
    std::string label;
    std::optional<std::size_t> colour;
};

struct Chart {
    std::string name; ///< Short, for a tab; the same for every result of one item.
    std::string title;
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::vector<Marker> markers;
    std::string note;
    bool printed = false; ///< Whether the report shows it.
    /// Charts with the same tab share it, and the user picks one by its choices. Otherwise the name is the tab.
    std::string tab;
    std::vector<std::string> choices;
    bool in_csv_folder = true;
    bool true_angles = false; ///< A unit is as long on both axes; they show at least their own ranges.
    bool stacked = false;     ///< Its bars share their edges, and stand on each other.
    bool decides = false;     ///< A verdict rests on it, so the report has it before the appendices.
};

struct Table {
    std::string tab; ///< Tables with the same tab are shown together.
    std::string title;
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> rows;
    std::string note;
    bool printed = true;
    std::vector<std::vector<std::string>> row_blocks; ///< If given: the blocks that each row is about.
    bool is_prose = false;                            ///< Its cells are words, which start on the left and may wrap.
    bool decides = false;                             ///< As a chart does.
};

/// The tab whose tables fill only once the diagram's `listed_sets` asks for them.
inline constexpr std::string_view sets_tab = "Cut sets";

inline constexpr std::string_view fault_tree_tab = "Fault tree";

/// Each block's state at a series of times, for the time slider.
struct BlockFrames {
    struct States {
        std::vector<double> reliability;
        std::vector<double> unreliability;
        std::vector<double> criticality; ///< NaN where it does not exist.
    };

    std::vector<double> times_min;
    std::size_t required_frame = 0;
    Named<States> blocks;
    Notation notation = Notation::q_and_f;
    std::string note; ///< Why the blocks' figures differ from those elsewhere, if they do.
};

/// A sub-diagram in the fire of a diagram that holds it, at that one's required time.
struct InnerDiagram {
    Figure reliability;
    BlockFrames frames;
};

/// A room with every input at its mean, at a series of times, for the time slider.
struct RoomFrames {
    std::vector<double> times_min;
    std::vector<double> gas_c;
    std::vector<double> hrr_kw;
    std::vector<double> layer_height_m;
    std::vector<double> opened_min; ///< For each opening; infinite if it stays shut.
    double flashover_min = 0;       ///< Infinite if there is none.
    std::size_t first_shown = 0;
};

/// A glazing with every input at its mean, at a series of times, for the time slider.
struct SectionFrames {
    struct Layer {
        std::string material;
        double thickness_mm = 0;
        std::size_t first_node = 0;
        std::size_t cells = 0; ///< None in a gap.
        bool foams = false;
    };
    struct Frame {
        double gas_c = 0;
        double radiation_kw_m2 = 0;
        // By node. An interlayer's cell is clear, then foam, then melted.
        std::vector<float> temperature_c;
        std::vector<float> foamed;
        std::vector<float> melted;
    };
    std::vector<Layer> layers;
    std::vector<double> depths_mm; ///< Of the nodes, from the fire's side.
    std::vector<double> times_min;
    std::vector<Frame> frames;
    double limit_c = 0; ///< Of the cold face.
    std::size_t first_shown = 0;
};

/// The first of some rising times that is not before this one, or the last.
std::size_t frame_at(const std::vector<double>& times_min, double minutes);

using Numbers = std::vector<std::optional<double>>;
using ResultValue = std::variant<std::monostate, bool, double, std::string, Numbers, std::vector<std::string>>;

struct ItemResult {
    Verdict verdict;
    std::vector<Figure> figures;
    std::vector<Chart> charts; ///< The main one first.
    std::vector<Table> tables;
    std::vector<std::string> method; ///< Paragraphs for the report.
    std::vector<WorkedLine> steps;
    std::vector<Problem> problems;
    std::vector<std::string> advice; ///< Sentences that go with the verdict.
    std::string weakest;     ///< The part with the largest share of the failures, or the way to fail, if that is known.
    std::string requirement; ///< What the verdict asks.
    std::vector<std::string> caveats; ///< Sentences on the assumptions that could turn a verdict.
    BlockFrames frames;
    BlockFrames wall_frames;            ///< Of one element of each group, with the group's share of the hazard.
    Named<InnerDiagram> inner_diagrams; ///< Only in a final result.

    std::optional<FaultTree> fault_tree;
    RoomFrames room_frames;
    SectionFrames section_frames;
    std::shared_ptr<const profile::Field> field; ///< Of a profile, for its heat map.

    /// The published result keys, as JSON pointers relative to the item.
    std::vector<std::pair<std::string, ResultValue>> values;

    /// Both zero for a study that simulates nothing.
    std::size_t samples_done = 0;
    std::size_t samples_wanted = 0;

    double share_done = 1; ///< Of a study that takes a while without simulating.

    bool is_final() const { return samples_done >= samples_wanted && share_done == 1; }

    void publish(std::string pointer, ResultValue value) { values.emplace_back(std::move(pointer), std::move(value)); }
    void publish_number(std::string pointer, std::optional<double> number);
    /// `passes`: true, false, or null when the verdict is neither; and `excused`.
    void publish_verdict();
    void warn(const Place& place, std::string key, std::string message);
    /// A warning that the inputs do not fit together. A pass that rests on them says so.
    void doubt(const Place& place, std::string key, std::string message);

    /// Adds another part's charts, tables, problems and published results after its own.
    void append(const ItemResult& part);

    /// The published number, if there is one under that pointer.
    std::optional<double> number(std::string_view pointer) const;
};

} // namespace mullion
