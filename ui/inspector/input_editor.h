#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace mullion::ui {

class LiveResults;
class NumberRow;

/// Shows one input, and turns the user's changes into edits of the document.
class InputEditor : public QWidget {
    Q_OBJECT

public:
    InputEditor(Document& document, Place place, InputSpec spec);

    /// Called again after every change of the project.
    virtual void show_input(const Input& input) = 0;

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void commit(const InputValue& value) { document_.set_input(place_, spec_, value); }

    /// Lays the editor out as the input's label with this control under it.
    void stack_under_label(QWidget* control);

    /// Makes each drag of the row's slider one undo step.
    void merge_drags_of(const NumberRow& row);

    Document& document() const { return document_; }
    const Place& place() const { return place_; }
    const InputSpec& spec() const { return spec_; }

private:
    Document& document_;
    Place place_;
    InputSpec spec_;
};

InputEditor* make_editor(Document& document, const LiveResults& results, const Place& place, const InputSpec& spec);

/// A section from the catalogue, by typing or from a list.
InputEditor* make_section_editor(Document& document, const Place& place, const InputSpec& spec);

/// Numbers apart by semicolons, spaces, or commas that cannot be decimal commas. Empty if one is no number.
std::optional<std::vector<double>> parse_list(const QString& text);
QString list_text(const std::vector<double>& numbers);

} // namespace mullion::ui
