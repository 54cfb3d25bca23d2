#pragma once

#include "ui/inspector/input_editor.h"

class QCheckBox;
class QTableView;

namespace mullion::ui {

class PointsModel;

/// All columns of a table fire, as one editable table.
class PointsEditor : public InputEditor {
    Q_OBJECT

public:
    PointsEditor(Document& document, const Place& place, const InputSpec& spec);

    void show_input(const Input& input) override;

private:
    void change(const QString& text, const std::function<void(TableFire&)>& edit);
    void add_point();
    void remove_points();

    PointsModel* model_;
    QTableView* view_;
    QCheckBox* with_heat_release_;
};

} // namespace mullion::ui
