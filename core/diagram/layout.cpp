#include "core/diagram/layout.h"

#include "core/base/range.h"
#include "core/diagram/network.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mullion {
namespace {

/// Sugiyama's layered drawing. A link that spans columns gets a waypoint in each, which keeps its lane free.
class Layers {
public:
    explicit Layers(const Network& network) : vertices_(network.nodes.size()) {
        const std::vector<int> order = network.flow_order();
        assign_columns(network, order);
        for (const int node : order) {
            columns_[vertices_[node].column].push_back(node);
            for (const int output : network.nodes[node].outputs) {
                connect(node, output);
            }
        }
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            settle(column, &Vertex::before, true);
        }
        for (int sweep = 0; sweep < 3; ++sweep) {
            for (std::size_t column = columns_.size(); column > 0; --column) {
                settle(column - 1, &Vertex::after, sweep == 0);
            }
            for (std::size_t column = 0; column < columns_.size(); ++column) {
                settle(column, &Vertex::before, sweep == 0);
            }
        }
    }

    std::size_t column_count() const { return columns_.size(); }
    std::size_t column_of(int node) const { return vertices_[node].column; }
    double y_of(int node) const { return vertices_[node].y; }

private:
    struct Vertex {
        std::size_t column = 0;
        double y = 0;
        std::vector<int> before;
        std::vector<int> after;
    };

    /// The longest way from the start; with loops the shortest, since a mesh's longest way winds through all of it.
    void assign_columns(const Network& network, const std::vector<int>& order) {
        std::vector<bool> placed(order.size());
        bool has_loop = false;
        for (const int node : order) {
            vertices_[node].column = node == Network::start ? 0 : 1;
            for (const int input : network.nodes[node].inputs) {
                has_loop = has_loop || !placed[input];
                vertices_[node].column = std::max(vertices_[node].column, vertices_[input].column + 1);
            }
            placed[node] = true;
        }
        std::vector<int> front{Network::start};
        for (std::size_t i = 0; has_loop && i < front.size(); ++i) {
            for (const int output : network.nodes[front[i]].outputs) {
                if (placed[output]) {
                    placed[output] = false;
                    vertices_[output].column = vertices_[front[i]].column + 1;
                    front.push_back(output);
                }
            }
        }
        vertices_[Network::end].column = 1;
        vertices_[Network::end].column = std::ranges::max(vertices_, {}, &Vertex::column).column + 1;
        columns_.resize(vertices_[Network::end].column + 1);
    }

    void connect(int from, int to) {
        constexpr std::size_t most_vertices = 50'000;
        if (vertices_[to].column <= vertices_[from].column) {
            return;
        }
        for (std::size_t column = vertices_[from].column + 1;
             column < vertices_[to].column && vertices_.size() < most_vertices; ++column) {
            const int waypoint = static_cast<int>(vertices_.size());
            vertices_.push_back({.column = column, .before = {from}});
            vertices_[from].after.push_back(waypoint);
            columns_[column].push_back(waypoint);
            from = waypoint;
        }
        vertices_[from].after.push_back(to);
        vertices_[to].before.push_back(from);
    }

    /// Moves each vertex of a column as near to the middle of its neighbours as the spacing allows.
    void settle(std::size_t column, std::vector<int> Vertex::* side, bool may_reorder) {
        std::vector<int>& members = columns_[column];
        const auto y = [this](int vertex) { return vertices_[vertex].y; };
        for (const int member : members) {
            if (const std::vector<int>& neighbours = vertices_[member].*side; !neighbours.empty()) {
                const auto [top, bottom] = std::ranges::minmax(neighbours, {}, y);
                vertices_[member].y = (y(top) + y(bottom)) / 2;
            }
        }
        if (may_reorder) {
            std::ranges::stable_sort(members, {}, y);
        }
        // Pooling adjacent violators gives the least-squares positions that keep the order.
        struct Pool {
            double sum;
            int count;
        };
        std::vector<Pool> pools;
        for (std::size_t i = 0; i < members.size(); ++i) {
            Pool pool{y(members[i]) - row_pitch * static_cast<double>(i), 1};
            while (!pools.empty() && pools.back().sum / pools.back().count > pool.sum / pool.count) {
                pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
                pools.pop_back();
            }
            pools.push_back(pool);
        }
        std::size_t row = 0;
        for (const Pool& pool : pools) {
            for (int i = 0; i < pool.count; ++i, ++row) {
                vertices_[members[row]].y = pool.sum / pool.count + row_pitch * static_cast<double>(row);
            }
        }
    }

    std::vector<Vertex> vertices_;
    std::vector<std::vector<int>> columns_;
};

} // namespace

double half_width_of(const Diagram& diagram, std::string_view name) {
    const Block* block = diagram.blocks.find(name);
    return block == nullptr || block->kind == BlockKind::junction ? 20 : block_width / 2;
}

Point snapped(Point point) {
    return {std::round(point.x / grid_step) * grid_step, std::round(point.y / grid_step) * grid_step};
}

std::optional<Point>& position_of(Diagram& diagram, std::string_view name) {
    if (is_terminal(name)) {
        return name == start_name ? diagram.start_position : diagram.end_position;
    }
    return diagram.blocks.at(name).position;
}

void lay_out(Diagram& diagram) {
    const Network network(diagram);
    const Layers layers(network);
    std::vector<double> half_widths(layers.column_count(), diagram.blocks.empty() ? block_width : 0);
    for (int node = 0; node < network.size(); ++node) {
        double& half = half_widths[layers.column_of(node)];
        half = std::max(half, half_width_of(diagram, network.nodes[node].name));
    }
    std::vector<double> x{0};
    for (std::size_t column = 1; column < half_widths.size(); ++column) {
        x.push_back(x.back() + half_widths[column - 1] + (column_pitch - block_width) + half_widths[column]);
    }
    const auto position = [&](int node) {
        // Half a grid step, so that a pair of branches stays symmetric about its trunk.
        return Point{x[layers.column_of(node)], 5 * std::round((layers.y_of(node) - layers.y_of(Network::start)) / 5)};
    };
    diagram.start_position = position(Network::start);
    diagram.end_position = position(Network::end);
    int node = Network::first_block;
    for (auto& [name, block] : diagram.blocks) {
        block.position = position(node++);
    }
}

void complete_layout(Diagram& diagram) {
    Range x{infinity, -infinity};
    Range y = x;
    for (const auto& [name, block] : diagram.blocks) {
        if (const auto& at = block.position) {
            x = {std::min(x.min, at->x), std::max(x.max, at->x)};
            y = {std::min(y.min, at->y), std::max(y.max, at->y)};
        }
    }
    if (x.min > x.max) {
        if (!diagram.blocks.empty() || !diagram.start_position || !diagram.end_position) {
            lay_out(diagram);
        }
        return;
    }
    diagram.start_position = diagram.start_position.value_or(snapped({x.min - column_pitch, (y.min + y.max) / 2}));
    diagram.end_position = diagram.end_position.value_or(snapped({x.max + column_pitch, (y.min + y.max) / 2}));
    double free_x = x.min - column_pitch;
    for (auto& [name, block] : diagram.blocks) {
        if (!block.position) {
            free_x += column_pitch;
            block.position = Point{free_x, y.max + row_pitch};
        }
    }
}

} // namespace mullion
