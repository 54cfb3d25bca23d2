#pragma once

#include "core/study/result.h"

#include <QFrame>

class QLabel;

namespace mullion::ui {

/// An item's answer in one line, with a sign that does not rest on colour.
class VerdictStrip : public QFrame {
    Q_OBJECT

public:
    /// A compact one has only the headline, in the usual type size.
    explicit VerdictStrip(bool compact);

    /// The result is null while the first one is computed.
    void show_result(const ItemResult* result, bool dimmed);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int sign_size_;
    std::optional<Status> status_;
    QLabel* headline_;
    QLabel* detail_;
};

} // namespace mullion::ui
