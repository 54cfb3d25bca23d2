#pragma once

#include "core/base/cancellation.h"

#include <QObject>

#include <functional>
#include <memory>
#include <thread>

namespace mullion::ui {

/// Work on a thread of its own. Once it is stopped, by the next start or by this object's end, nothing more is heard of
/// it.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Has the news run on the UI thread.
    using Deliver = std::function<void(const std::function<void()>& news)>;
    using Work = std::function<void(const Cancellation&, const Deliver&)>;

    ~BackgroundJob() override;

    void start(const Work& work);
    void stop();

signals:
    /// The work has thrown.
    void failed(const QString& reason);

private:
    std::shared_ptr<Cancellation> cancellation_;
    std::thread thread_;
};

} // namespace mullion::ui
