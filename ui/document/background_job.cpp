#include "ui/document/background_job.h"

#include "core/base/vector_registers.h"

#include <utility>

namespace mullion::ui {

BackgroundJob::~BackgroundJob() {
    stop();
}

void BackgroundJob::stop() {
    if (thread_.joinable()) {
        std::exchange(cancellation_, nullptr)->request();
        thread_.join();
    }
}

void BackgroundJob::start(const Work& work) {
    stop();
    cancellation_ = std::make_shared<Cancellation>();
    thread_ = std::thread([this, work, own = cancellation_] {
        // What stopped work has already queued is dropped on arrival.
        const Deliver deliver = [&](const std::function<void()>& news) {
            QMetaObject::invokeMethod(
                this, [this, own, news] { own == cancellation_ ? news() : void(); }, Qt::QueuedConnection);
        };
        try {
            release_vector_registers();
            work(*own, deliver);
        } catch (const std::exception& error) {
            deliver([this, reason = QString(error.what())] { emit failed(reason); });
        }
    });
}

} // namespace mullion::ui
