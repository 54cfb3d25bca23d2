#pragma once

// For source files only: Boost stays out of the headers that others include.
#include <boost/math/policies/policy.hpp>

namespace mullion {

/// Doubles throughout, and infinity or NaN in place of an exception.
using MathPolicy =
    boost::math::policies::policy<boost::math::policies::promote_double<false>,
                                  boost::math::policies::domain_error<boost::math::policies::ignore_error>,
                                  boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;

} // namespace mullion
