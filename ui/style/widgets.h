#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QToolButton>
#include <QWheelEvent>

#include <functional>

// Small widgets in the application's style. A `role` selects rules in resources/style.qss.
namespace mullion::ui {

/// Plain text: a user's name is never taken for markup.
QLabel* make_label(const QString& text, const char* role = "", bool wraps = false);

/// An icon button; the text is its tooltip and its accessible name.
QToolButton* make_button(const QIcon& icon, const QString& text);
QToolButton* make_button(QAction* action);

void open_menu_on_press(QToolButton& button, const QMenu& menu);

/// Adds an icon button that opens the menu returned.
QMenu* add_menu_button(QBoxLayout& layout, const QIcon& icon, const QString& text);

/// Adds an action whose shortcut works while the focus is in `owner`.
QAction* add_local_action(QWidget& owner, const QString& text, const QKeySequence& shortcut,
                          const std::function<void()>& run, const QIcon& icon = {});

QBoxLayout* make_layout(QBoxLayout::Direction direction, QWidget* parent, QMargins margins, int spacing);

void set_role(QWidget& widget, const char* role);

/// Removes a widget safely, even from within one of its own signals.
void retire(QWidget* widget);

/// In a scrolling form the wheel scrolls; it must not change whichever value passes under the pointer.
template <class Base>
class WheelProof : public Base {
public:
    using Base::Base;

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Says when a drag begins and ends. Qt's own signals come too late: a press on the groove moves the handle before it
/// counts as pressed.
class DragSlider : public WheelProof<QSlider> {
public:
    explicit DragSlider(std::function<void(bool began)> dragged)
        : WheelProof(Qt::Horizontal), dragged_(std::move(dragged)) {}

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void let_go();

    bool is_held_ = false;
    std::function<void(bool)> dragged_;
};

} // namespace mullion::ui
