#include "ui/import/table_loader.h"

#include "core/base/changed.h"

namespace mullion::ui {

TableLoader::~TableLoader() {
    stop();
}

void TableLoader::stop() {
    if (thread_.joinable()) {
        cancellation_->request();
        thread_.join();
    }
}

void TableLoader::load(const Reader& reader, ReadOptions options) {
    stop();
    busy_ = true;
    cancellation_ = std::make_shared<Cancellation>();
    // What a cancelled request has already queued is dropped on arrival.
    const auto deliver = [this, request = cancellation_](const std::function<void()>& news) {
        QMetaObject::invokeMethod(
            this, [=, this] { request == cancellation_ ? news() : void(); }, Qt::QueuedConnection);
    };
    options.cancellation = cancellation_.get();
    options.progress = [this, deliver, shown = -1](double share) mutable {
        if (store_if_changed(shown, static_cast<int>(100 * share))) {
            deliver([this, percent = shown] { emit progressed(percent); });
        }
    };
    thread_ = std::thread([=, this] {
        try {
            deliver([this, table = std::make_shared<const DataTable>(reader(options))] {
                busy_ = false;
                emit loaded(table);
            });
        } catch (const std::exception& error) {
            deliver([this, reason = QString(error.what())] {
                busy_ = false;
                emit failed(reason);
            });
        }
    });
}

} // namespace mullion::ui
