#pragma once

#include "ui/inspector/input_editor.h"

class QBoxLayout;
class QLabel;
class QToolButton;

namespace mullion::ui {

class Field;
class LawPlot;

/// A number, any distribution, or the default law, with a small plot.
class UncertainEditor : public InputEditor {
    Q_OBJECT

public:
    UncertainEditor(Document& document, const Place& place, const InputSpec& spec);

    void show_input(const Input& input) override;

private:
    void rebuild();
    QToolButton* make_law_button();
    void add_header(QBoxLayout& column);
    NumberRow* add_parameter(QBoxLayout& column, std::size_t index, const InputSpec& row_spec);
    void add_lists(QBoxLayout& column);
    void add_cut_offs(QBoxLayout& column);
    void change(const std::function<void(Uncertain&)>& edit);

    std::optional<Uncertain> value_;
    std::optional<Uncertain> default_law_;
    bool cut_offs_wanted_ = false;
    QWidget* body_ = nullptr;
    /// Each brings one widget of the body up to date with the law in force.
    std::vector<std::function<void(const Uncertain&)>> refreshers_;
};

} // namespace mullion::ui
