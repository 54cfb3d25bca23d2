#pragma once

#include "core/kinds/diagram/burning.h"
#include "ui/document/background_job.h"
#include "ui/style/picture.h"

#include <QVariantAnimation>

namespace mullion::ui {

/// Draws random fires for a diagram on a thread of its own, and then plays them: one in time, or many in number.
class FirePlayer : public QObject {
    Q_OBJECT

public:
    FirePlayer();

    /// Each call plays other fires than the last.
    void play(std::shared_ptr<const Project> project, std::string diagram, double until_min, std::size_t fires);
    void stop();
    /// Returns false if nothing is playing.
    bool skip_to_end();

    /// Only a single fire has a drawing.
    bool is_single() const { return burning_.lives_min.size() == 1; }
    bool has_fires() const { return !burning_.lives_min.empty(); }
    // These three need fires.
    Verdict verdict() const;
    void add_to(Chart& survival) const;
    /// Empty while many fires are shown.
    std::optional<Picture> drawing(QSizeF room) const;

signals:
    void advanced();
    void failed(const QString& reason);

private:
    double minutes() const;
    std::size_t fires_shown() const;

    std::shared_ptr<const Project> project_;
    std::string diagram_;
    Burning burning_;
    std::size_t next_fire_ = 0;
    QVariantAnimation progress_;
    BackgroundJob job_; ///< Last, so that its thread ends before the rest goes.
};

} // namespace mullion::ui
