#pragma once

#include "core/tables/data_table.h"
#include "ui/document/background_job.h"

namespace mullion::ui {

/// Reads a table off the UI thread. A new request, or the loader's end, cancels the one before.
class TableLoader : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<DataTable(const ReadOptions&)>;

    TableLoader();

    void load(const Reader& reader, const ReadOptions& options);
    bool is_busy() const { return busy_; }

signals:
    void progressed(int percent);
    void loaded(const std::shared_ptr<const mullion::DataTable>& table);
    void failed(const QString& reason);

private:
    bool busy_ = false;
    BackgroundJob job_;
};

} // namespace mullion::ui
