#pragma once

#include "core/tables/data_table.h"

#include <QObject>

#include <memory>
#include <thread>

namespace mullion::ui {

/// Reads a table off the UI thread. A new request, or the loader's end, cancels the one before.
class TableLoader : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<DataTable(const ReadOptions&)>;

    TableLoader() = default;
    ~TableLoader() override;

    void load(const Reader& reader, ReadOptions options);
    bool is_busy() const { return busy_; }

signals:
    void progressed(int percent);
    void loaded(const std::shared_ptr<const mullion::DataTable>& table);
    void failed(const QString& reason);

private:
    void stop();

    std::shared_ptr<Cancellation> cancellation_;
    std::thread thread_;
    bool busy_ = false;
};

} // namespace mullion::ui
