#include "core/probability/sobol.h"

#include <boost/random/sobol.hpp>

namespace mullion {

const SobolDirections& sobol_directions(std::size_t dimension) {
    static const auto all = [] {
        std::array<SobolDirections, sobol_dimensions> table{};
        boost::random::sobol_engine<std::uint32_t, 32> engine(sobol_dimensions);
        for (std::size_t bit = 0; bit < table.front().size(); ++bit) {
            // The engine's point n is that of the Gray code of n + 1, which here is the one bit.
            engine.seed((std::uint32_t{2} << bit) - 2);
            for (SobolDirections& directions : table) {
                directions.at(bit) = reversed_bits(engine());
            }
        }
        return table;
    }();
    return all.at(dimension);
}

} // namespace mullion
