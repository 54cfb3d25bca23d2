#pragma once

#include "core/project/place.h"

#include <QFrame>
#include <QTimer>

class QLabel;

namespace mullion::ui {

/// A message that blocks nothing. It lies over the status line, so that it covers no chart. Only one of several lines
/// moves anything, by making that line higher.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget& status_line);

    /// An error stays until it is closed; anything else goes by itself.
    void show_notice(const QString& message, std::optional<Severity> severity);
    /// For when the project has changed, and what was said of it may no longer hold. An error is about a file, and
    /// stays.
    void drop_remark();
    /// For a lecture, which hides the status line: it floats over the head of this widget. Null takes it back.
    void float_over(QWidget* cover);
    QString message() const;

protected:
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();

    QWidget& status_line_;
    QLabel* sign_;
    QLabel* text_;
    QTimer timer_;
};

} // namespace mullion::ui
