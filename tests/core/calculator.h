#pragma once

#include "core/base/words.h"
#include "core/probability/special_functions.h"

#include <cmath>
#include <map>
#include <numbers>

namespace mullion::test {

/// Works out printed arithmetic as a checker would. Anything with a symbol in it gives NaN.
class Calculator {
public:
    static double value_of(std::string math) {
        math = replaced(math, "10⁻", "10^{-");
        for (int digit = 0; digit < 10; ++digit) {
            const std::string raised = split("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹", ' ')[digit];
            for (std::size_t at = math.find("^{-"); at != std::string::npos; at = math.find("^{-", at + 1)) {
                math = math.compare(at + 3, raised.size(), raised) == 0
                           ? math.replace(at + 3, raised.size(), std::to_string(digit) + '}')
                           : math;
            }
        }
        Calculator calculator(replaced(math, "−", "-"));
        const double value = calculator.sum();
        return calculator.rest_.empty() ? value : std::nan("");
    }

private:
    explicit Calculator(std::string math) : rest_(std::move(math)) {}

    bool take(std::string_view token) {
        rest_.erase(0, rest_.find_first_not_of(' '));
        const bool found = rest_.starts_with(token);
        rest_.erase(0, found ? token.size() : 0);
        return found;
    }

    double sum() {
        double value = take("-") ? -product() : product();
        for (bool adds = take("+"); adds || take("-"); adds = take("+")) {
            value += adds ? product() : -product();
        }
        return value;
    }

    double product() {
        double value = power();
        while (take("") && !rest_.empty() && std::string_view("+-)}").find(rest_[0]) == std::string_view::npos) {
            value = take("/") ? value / power() : (take("×"), value * power());
        }
        return value;
    }

    double power() {
        const double base = atom();
        return take("^") ? std::pow(base, atom()) : base;
    }

    double atom() {
        if (take("(") || take("{")) {
            const double inner = sum();
            return take(")") || take("}") ? inner : std::nan("");
        }
        if (take("\\frac")) {
            const double top = atom();
            return top / atom();
        }
        if (take("\\text{")) {
            // With MPa, these give kNm and kN.
            const double factor = take("cm³") ? 1e-3 : (take("cm²") ? 0.1 : 1);
            rest_.erase(0, rest_.find('}') + 1);
            return factor;
        }
        const std::vector<std::pair<const char*, double (*)(double)>> functions = {
            {"\\sqrt", std::sqrt}, {"exp", std::exp},           {"e^", std::exp}, {"ln", std::log}, {"tanh", std::tanh},
            {"cosh", std::cosh},   {"Φ^{-1}", normal_quantile}, {"Φ", normal_cdf}};
        for (const auto& [name, function] : functions) {
            if (take(name)) {
                return function(atom());
            }
        }
        if (take("π")) {
            return std::numbers::pi;
        }
        const std::string digits = rest_.substr(0, rest_.find_first_not_of("0123456789."));
        rest_.erase(0, digits.empty() ? rest_.size() : digits.size());
        return digits.empty() ? std::nan("") : std::stod(digits);
    }

    std::string rest_;
};

} // namespace mullion::test
