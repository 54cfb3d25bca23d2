#include "core/profile/dxf_reader.h"

#include "core/base/files.h"
#include "core/base/number_text.h"
#include "core/base/words.h"

#include <dl_creationadapter.h>
#include <dl_dxf.h>
#include <fmt/core.h>

#include <algorithm>
#include <complex>
#include <cstdlib>
#include <functional>
#include <map>
#include <numbers>
#include <sstream>
#include <utility>

namespace mullion::profile {
namespace {

constexpr std::size_t most_read_corners = 200'000;

/// The drawing's outlines alone. dxflib believes every count in a file and allocates for it, so it sees only
/// entities whose counts have been checked. A spline or an ellipse becomes a point, to be refused if it is used.
class DxfSieve {
public:
    explicit DxfSieve(std::string_view text) {
        if (text.starts_with("AutoCAD Binary") || text.starts_with("AC10")) {
            throw FormatError("it is a binary drawing; save it as ASCII DXF");
        }
        std::size_t line = 0;
        const auto next_line = [&] {
            const std::string_view own = text.substr(0, text.find('\n'));
            text.remove_prefix(std::min(text.size(), own.size() + 1));
            ++line;
            return trimmed(own);
        };
        while (type_ != "EOF" && !trimmed(text.substr(0, 100)).empty()) {
            const std::optional<double> code = parse_number(next_line());
            if (!code || *code != std::floor(*code) || *code < 0 || *code > 1100) {
                throw FormatError(fmt::format("line {}: expected a group code of DXF", line));
            }
            if (text.empty()) {
                break;
            }
            const std::string_view value = next_line().substr(0, 200);
            take(static_cast<int>(*code), value, line);
        }
        if (type_ != "EOF") {
            throw FormatError(fmt::format("line {}: the drawing stops before its end", line));
        }
        kept += "0\nEOF\n";
    }

    std::string kept;

private:
    void take(int code, std::string_view value, std::size_t line) {
        if (code == 0) {
            end_entity(line);
            type_ = value;
            entity_ = "0\n" + (type_ == "SPLINE" || type_ == "ELLIPSE" ? "POINT" : type_) + '\n';
            return;
        }
        const bool is_number = (code >= 10 && code < 100) || (code >= 210 && code <= 230);
        const std::optional<double> number = is_number ? parse_number(value) : 0;
        if (is_wanted() && type_ != "SECTION" && (!number || !(std::abs(*number) < 1e9))) {
            throw FormatError(
                fmt::format("line {}: expected a number, found {}", line, in_quotes(as_utf8(std::string(value)))));
        }
        vertices_ += code == 10 ? 1 : 0;
        declared_ = code == 90 ? number.value_or(0) : declared_;
        is_on_paper_ = is_on_paper_ || (code == 67 && number == 1);
        if (type_ == "SECTION") {
            is_unit_ = code == 9 ? value == "$INSUNITS" : is_unit_;
            entity_ += is_unit_ && code == 70 ? fmt::format("9\n$INSUNITS\n70\n{}\n", value) : "";
        } else if (is_number || code == 2 || code == 8) {
            entity_ += fmt::format("{}\n{}\n", code, is_number ? exact_text(number.value_or(0)) : std::string(value));
        }
    }

    bool is_wanted() const {
        return std::ranges::count(std::array{"SECTION", "BLOCK", "ENDBLK", "LINE", "ARC", "CIRCLE", "LWPOLYLINE",
                                             "POLYLINE", "VERTEX", "SEQEND", "INSERT", "SPLINE", "ELLIPSE"},
                                  type_) > 0;
    }

    void end_entity(std::size_t line) {
        if (type_ == "LWPOLYLINE" && declared_ != vertices_) {
            throw FormatError(fmt::format("line {}: the polyline before it declares {} corners, but has {}", line - 1,
                                          declared_, vertices_));
        }
        // The vertices of a polyline on paper are on paper too.
        kept += is_wanted() && (!is_on_paper_ || type_ == "BLOCK" || type_ == "ENDBLK") &&
                        (type_ != "LWPOLYLINE" || vertices_ > 0)
                    ? entity_
                    : "";
        declared_ = vertices_ = 0;
        is_on_paper_ = false;
    }

    std::string type_;
    std::string entity_;
    double declared_ = 0;
    double vertices_ = 0;
    bool is_on_paper_ = false;
    bool is_unit_ = false;
};

using Spot = std::complex<double>;

/// Without its first point, in steps of at most 15°.
void add_arc(std::vector<Corner>& corners, Spot centre, Spot from, double sweep) {
    const int steps = std::max(1, static_cast<int>(std::ceil(std::abs(sweep) / (std::numbers::pi / 12) - 1e-9)));
    for (int step = 1; step <= steps; ++step) {
        const Spot spot = centre + (from - centre) * std::polar(1.0, sweep * step / steps);
        corners.push_back({spot.real(), spot.imag()});
    }
}

class DxfCollector : public DL_CreationAdapter {
public:
    Strokes strokes() {
        end_polyline();
        Strokes all{.unit_mm = unit_mm_};
        place(model_, "0", [](Corner corner) { return corner; }, 0, all.strokes);
        return all;
    }

    using DL_CreationAdapter::setVariableInt;
    void setVariableInt(const std::string& /*key*/, int value, int /*code*/) override {
        const std::map<int, double> units = {{1, 25.4}, {2, 304.8}, {4, 1}, {5, 10}, {6, 1000}};
        unit_mm_ = units.contains(value) ? std::optional(units.at(value)) : std::nullopt;
    }
    void addBlock(const DL_BlockData& data) override {
        end_polyline();
        open_ = &blocks_[data.name];
        open_->base = {data.bpx, data.bpy};
    }
    void endBlock() override {
        end_polyline();
        open_ = &model_;
    }
    void addPoint(const DL_PointData& /*data*/) override { open_->curved_layer = as_utf8(getAttributes().getLayer()); }
    void addLine(const DL_LineData& data) override { add({{data.x1, data.y1}, {data.x2, data.y2}}, false); }
    void addCircle(const DL_CircleData& data) override { addArc({data.cx, data.cy, data.cz, data.radius, 0, 360}); }
    void addArc(const DL_ArcData& data) override {
        constexpr double degree = std::numbers::pi / 180;
        const Spot from = Spot(data.cx, data.cy) + std::polar(std::abs(data.radius), data.angle1 * degree);
        const double sweep = data.angle2 - data.angle1;
        std::vector<Corner> corners{{from.real(), from.imag()}};
        add_arc(corners, {data.cx, data.cy}, from, (sweep - 360 * (std::ceil(sweep / 360) - 1)) * degree);
        add(std::move(corners), is_flipped());
    }
    void addPolyline(const DL_PolylineData& data) override {
        end_polyline();
        polyline_ = {.layer = as_utf8(getAttributes().getLayer()),
                     .is_closed = (data.flags & 1) != 0,
                     .is_flipped = is_flipped(),
                     .owner = open_};
    }
    void addVertex(const DL_VertexData& data) override { polyline_.vertices.push_back(data); }
    void addInsert(const DL_InsertData& data) override {
        open_->inserts.push_back({data, as_utf8(getAttributes().getLayer()), is_flipped()});
    }

private:
    struct Insert {
        DL_InsertData data;
        std::string layer;
        bool is_flipped = false;
    };
    struct Block {
        Corner base;
        std::vector<Stroke> strokes;
        std::vector<Insert> inserts;
        std::optional<std::string> curved_layer;
    };
    struct Polyline {
        std::string layer;
        bool is_closed = false;
        bool is_flipped = false;
        Block* owner = nullptr;
        std::vector<DL_VertexData> vertices;
    };

    /// A mirrored entity is stored as seen from behind.
    bool is_flipped() { return getExtrusion()->getDirection()[2] < 0; }

    static Stroke stroke_of(std::string layer, std::vector<Corner> corners, bool flipped) {
        std::ranges::for_each(corners, [=](Corner& corner) { corner.x *= flipped ? -1 : 1; });
        return {std::move(layer), std::move(corners)};
    }

    void add(std::vector<Corner> corners, bool flipped) {
        open_->strokes.push_back(stroke_of(as_utf8(getAttributes().getLayer()), std::move(corners), flipped));
    }

    void end_polyline() {
        const Polyline line = std::exchange(polyline_, {});
        if (line.owner == nullptr || line.vertices.empty()) {
            return;
        }
        std::vector<Corner> corners{{line.vertices.front().x, line.vertices.front().y}};
        for (std::size_t i = 0; i + (line.is_closed ? 0 : 1) < line.vertices.size(); ++i) {
            const DL_VertexData& next = line.vertices[(i + 1) % line.vertices.size()];
            const Spot from(line.vertices[i].x, line.vertices[i].y);
            const Spot to(next.x, next.y);
            // The bulge is the tangent of a quarter of the arc.
            if (const double bulge = line.vertices[i].bulge; std::abs(bulge) > 1e-6) {
                add_arc(corners, (from + to) / 2.0 + (to - from) * Spot(0, (1 / bulge - bulge) / 4), from,
                        4 * std::atan(bulge));
                corners.pop_back();
            }
            corners.push_back({next.x, next.y});
        }
        line.owner->strokes.push_back(stroke_of(line.layer, std::move(corners), line.is_flipped));
    }

    void count(std::size_t corners) {
        corners_ += corners;
        if (corners_ > most_read_corners) {
            throw FormatError("the drawing has more than " + counted(most_read_corners, "point") +
                              "; export the one section alone");
        }
    }

    /// What lies on layer 0 of a block takes the layer of its insertion.
    void place(const Block& block, const std::string& layer, const std::function<Corner(Corner)>& moved, int depth,
               std::vector<Stroke>& all) {
        if (block.curved_layer) {
            throw FormatError("the layer " + in_quotes(*block.curved_layer) +
                              " has a spline or an ellipse; turn it into a polyline");
        }
        for (const Stroke& stroke : block.strokes) {
            count(stroke.corners.size());
            Stroke& placed = all.emplace_back(Stroke{stroke.layer == "0" ? layer : stroke.layer, stroke.corners});
            std::ranges::transform(placed.corners, placed.corners.begin(), moved);
        }
        for (const Insert& insert : block.inserts) {
            const DL_InsertData& data = insert.data;
            const auto inner = blocks_.find(data.name);
            if (inner == blocks_.end() || depth > 16) {
                throw FormatError("the block " + in_quotes(as_utf8(data.name)) +
                                  (depth > 16 ? " lies inside itself" : " is used but not defined"));
            }
            for (long long copy = 0, columns = std::max(1, data.cols); copy < columns * std::max(1, data.rows);
                 ++copy) {
                count(1);
                const std::lldiv_t at = std::lldiv(copy, columns);
                const auto inserted = [&](Corner corner) {
                    const Corner base = inner->second.base;
                    const Spot spot =
                        Spot(data.ipx, data.ipy) +
                        std::polar(1.0, data.angle * std::numbers::pi / 180) *
                            Spot((corner.x - base.x) * data.sx + static_cast<double>(at.rem) * data.colSp,
                                 (corner.y - base.y) * data.sy + static_cast<double>(at.quot) * data.rowSp);
                    return moved({insert.is_flipped ? -spot.real() : spot.real(), spot.imag()});
                };
                place(inner->second, insert.layer == "0" ? layer : insert.layer, inserted, depth + 1, all);
            }
        }
    }

    std::map<std::string, Block> blocks_;
    Block model_;
    Block* open_ = &model_;
    Polyline polyline_;
    std::optional<double> unit_mm_;
    std::size_t corners_ = 0;
};

} // namespace

Strokes read_dxf(std::string_view text) {
    std::istringstream stream(DxfSieve(decoded(std::string(text))).kept);
    DxfCollector collector;
    DL_Dxf().in(stream, &collector);
    return collector.strokes();
}

} // namespace mullion::profile
