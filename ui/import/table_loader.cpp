#include "ui/import/table_loader.h"

#include "core/base/changed.h"

namespace mullion::ui {

TableLoader::TableLoader() {
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& reason) {
        busy_ = false;
        emit failed(reason);
    });
}

void TableLoader::load(const Reader& reader, const ReadOptions& options) {
    busy_ = true;
    job_.start([=, this](const Cancellation& cancellation, const BackgroundJob::Deliver& deliver) {
        ReadOptions watched = options;
        watched.cancellation = &cancellation;
        watched.progress = [&, shown = -1](double share) mutable {
            if (store_if_changed(shown, static_cast<int>(100 * share))) {
                deliver([this, percent = shown] { emit progressed(percent); });
            }
        };
        deliver([this, table = std::make_shared<const DataTable>(reader(watched))] {
            busy_ = false;
            emit loaded(table);
        });
    });
}

} // namespace mullion::ui
