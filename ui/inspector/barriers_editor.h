#pragma once

#include "ui/inspector/input_editor.h"

namespace mullion::ui {

class Field;

/// Named probabilities, which the user can add and remove.
class BarriersEditor : public InputEditor {
    Q_OBJECT

public:
    BarriersEditor(Document& document, const Place& place, const InputSpec& spec);

    void show_input(const Input& input) override;

private:
    void rebuild();
    void add_barrier(const QString& name);
    void change(const std::function<void(Named<double>&)>& edit);

    Named<double> barriers_;
    std::vector<NumberRow*> rows_;
    QWidget* body_ = nullptr;
    Field* new_name_;
};

} // namespace mullion::ui
