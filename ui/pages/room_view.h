#pragma once

#include "ui/document/live_results.h"

#include <QFrame>

namespace mullion::ui {

class SketchView;
class TimeSlider;

/// A section through a burning room, over a slider for the time.
class RoomView : public QFrame {
    Q_OBJECT

public:
    RoomView(const Document& document, const LiveResults& results);

    /// Called again after every change of the results.
    void show_room(const Place& item);

private:
    const LiveResults& results_;
    SketchView* section_;
    TimeSlider* time_;
    Place item_;
};

} // namespace mullion::ui
