#pragma once

#include <QWidget>

#include <optional>
#include <vector>

class QLabel;
class QSlider;

namespace mullion::ui {

/// Picks one of a result's frames. The minute that the user has chosen holds from result to result.
class TimeSlider : public QWidget {
    Q_OBJECT

public:
    explicit TimeSlider(const QString& accessible_name);

    /// Returns the frame to draw: the usual one until the user moves the slider. Without times there is none.
    std::optional<std::size_t> show_times(std::vector<double> times_min, std::size_t usual_frame);
    void forget_choice() { chosen_minute_.reset(); }

signals:
    void moved();

private:
    QLabel* text_;
    QSlider* slider_;
    std::vector<double> times_min_;
    std::optional<double> chosen_minute_;
};

} // namespace mullion::ui
