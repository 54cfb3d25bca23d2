#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace mullion::ui {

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

} // namespace mullion::ui
