#include "ui/style/widgets.h"

#include <QAction>
#include <QMenu>
#include <QStyle>

namespace mullion::ui {

QLabel* make_label(const QString& text, const char* role, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    label->setWordWrap(wraps);
    if (wraps) {
        label->setMinimumWidth(1);
    }
    return label;
}

QToolButton* make_button(const QIcon& icon, const QString& text) {
    auto* button = new QToolButton;
    button->setIcon(icon);
    button->setText(text);
    button->setToolTip(text);
    button->setAccessibleName(text);
    return button;
}

QToolButton* make_button(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    return button;
}

void open_menu_on_press(QToolButton& button, const QMenu& menu) {
    button.setPopupMode(QToolButton::InstantPopup);
    // The menu takes the mouse, so the button never hears that it has left.
    QObject::connect(&menu, &QMenu::aboutToHide, &button, [&button] {
        button.setAttribute(Qt::WA_UnderMouse, false);
        button.update();
    });
}

QMenu* add_menu_button(QBoxLayout& layout, const QIcon& icon, const QString& text) {
    QToolButton* button = make_button(icon, text);
    button->setMenu(new QMenu(button));
    open_menu_on_press(*button, *button->menu());
    layout.addWidget(button);
    return button->menu();
}

QAction* add_local_action(QWidget& owner, const QString& text, const QKeySequence& shortcut,
                          const std::function<void()>& run, const QIcon& icon) {
    auto* action = new QAction(icon, text, &owner);
    action->setShortcut(shortcut);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setShortcutVisibleInContextMenu(true);
    if (!shortcut.isEmpty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), shortcut.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, &owner, run);
    owner.addAction(action);
    return action;
}

QBoxLayout* make_layout(QBoxLayout::Direction direction, QWidget* parent, QMargins margins, int spacing) {
    auto* layout = new QBoxLayout(direction, parent);
    layout->setContentsMargins(margins);
    layout->setSpacing(spacing);
    return layout;
}

void set_role(QWidget& widget, const char* role) {
    if (widget.property("role").toString() != role) {
        widget.setProperty("role", role);
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
        widget.update();
    }
}

void retire(QWidget* widget) {
    if (widget != nullptr) {
        widget->hide();
        widget->deleteLater();
    }
}

void DragSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !std::exchange(is_held_, true)) {
        dragged_(true);
    }
    WheelProof::mousePressEvent(event);
}

void DragSlider::mouseReleaseEvent(QMouseEvent* event) {
    WheelProof::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton) {
        let_go();
    }
}

// A menu or a dialog that opens during a drag takes the release too.
void DragSlider::focusOutEvent(QFocusEvent* event) {
    WheelProof::focusOutEvent(event);
    let_go();
}

void DragSlider::hideEvent(QHideEvent* /*event*/) {
    let_go();
}

void DragSlider::let_go() {
    if (std::exchange(is_held_, false)) {
        setSliderDown(false);
        dragged_(false);
    }
}

} // namespace mullion::ui
