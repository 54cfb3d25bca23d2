#pragma once

#include "core/project/lecture.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace mullion::ui {

/// The lecture's few inputs, as large sliders side by side.
class PinnedSliders : public QWidget {
    Q_OBJECT

public:
    explicit PinnedSliders(Document& document);

    /// The spans are chosen here, and then stay.
    void set_sliders(const std::vector<LectureSlider>& sliders);
    void show_values();

    /// For each slider, such as "Copies 5".
    QStringList settings() const;

private:
    struct Row {
        LectureSlider pinned;
        double step = 1;
        QSlider* slider = nullptr;
        QLabel* value = nullptr;
    };

    Document& document_;
    QWidget* body_ = nullptr;
    std::vector<Row> rows_;
};

} // namespace mullion::ui
