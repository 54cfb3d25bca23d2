#pragma once

#include "core/probability/distribution.h"

#include <QWidget>

namespace mullion::ui {

/// The shape of a law, with its mean and its 5 % and 95 % fractiles.
class LawPlot : public QWidget {
    Q_OBJECT

public:
    explicit LawPlot(QString unit);

    void show_law(const Uncertain& law);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString unit_;
    std::optional<Uncertain> law_;
    std::optional<LawOutline> outline_;
};

} // namespace mullion::ui
