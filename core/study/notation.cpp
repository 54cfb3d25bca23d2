#include "core/study/notation.h"

#include <cctype>

namespace mullion {

std::string in_notation(std::string_view text, Notation notation) {
    std::string changed(text);
    const auto is_in_word = [&](std::size_t i) {
        return i < text.size() && std::isalnum(static_cast<unsigned char>(text[i])) != 0;
    };
    for (std::size_t i = 0; notation == Notation::r_and_q && i < text.size(); ++i) {
        const std::string_view rest = text.substr(i);
        if (rest.starts_with("“")) {
            i = std::min(text.size(), text.find("”", i));
        } else if (rest.starts_with("\\text{")) {
            for (++i; i < text.size() && text[i] != '}'; ++i) {
                i += text[i] == '\\' ? 1 : 0;
            }
        } else if ((i == 0 || !is_in_word(i - 1)) && !is_in_word(i + 1)) {
            // A part's reliability is their p.
            changed[i] = text[i] == 'Q' ? 'R' : (text[i] == 'F' ? 'Q' : (rest.starts_with("q_{") ? 'p' : text[i]));
        }
    }
    return changed;
}

void apply_notation(ItemResult& result, Notation notation) {
    if (notation == Notation::q_and_f) {
        return;
    }
    const auto change = [notation](std::string& text) { text = in_notation(text, notation); };
    for (Chart& chart : result.charts) {
        for (Series& series : chart.series) {
            series.label = series.label == chart.y.label ? in_notation(series.label, notation) : series.label;
        }
        change(chart.y.label);
    }
    for (Table& table : result.tables) {
        std::ranges::for_each(table.columns, change);
        change(table.note);
    }
    std::ranges::for_each(result.figures, change, &Figure::label);
    std::ranges::for_each(result.steps, change, &WorkedLine::math);
    std::ranges::for_each(result.method, change);
    result.frames.notation = result.wall_frames.notation = notation;
    change(result.frames.note);
    for (auto& [name, inner] : result.inner_diagrams) {
        change(inner.reliability.label);
        inner.frames.notation = notation;
    }
}

} // namespace mullion
