#pragma once

#include "core/study/result.h"
#include "ui/style/picture.h"

#include <QWidget>

namespace mullion::ui {

/// One area of the lecture's screen, which draws what it is given in large type.
class Slate : public QWidget {
    Q_OBJECT

public:
    explicit Slate(const QString& name);

    void set_magnification(double factor);

    void show_verdict(const Verdict& verdict, bool dimmed);
    void show_text(const QString& text);
    /// The last of them that fit.
    void show_steps(std::vector<WorkedLine> steps);
    /// The source is told how much room there is.
    void show_drawing(std::function<std::optional<Picture>(QSizeF)> source);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    using Chalk = std::function<void(QPainter&, QSizeF)>;
    void show_content(const QString& description, Chalk chalk);

    double magnification_ = 1;
    Chalk chalk_;
};

} // namespace mullion::ui
