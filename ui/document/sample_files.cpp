#include "ui/document/sample_files.h"

#include "core/base/number_text.h"
#include "core/study/sample_export.h"
#include "ui/document/document.h"
#include "ui/document/files.h"
#include "ui/style/text.h"

#include <QProgressDialog>
#include <QSaveFile>

#include <thread>

namespace mullion::ui {
namespace {

class SampleExport : public QProgressDialog {
public:
    SampleExport(QWidget* parent, Document& document, const Place& item, const QString& path)
        : QProgressDialog(QObject::tr("Writing %1…").arg(qt(counted(document.project().settings.samples, "sample"))),
                          QObject::tr("Cancel"), 0, document.project().settings.samples, parent) {
        setWindowTitle(QObject::tr("Export samples"));
        setMinimumDuration(400);
        connect(this, &QProgressDialog::canceled, this, [this] { cancellation_.request(); });
        worker_ = std::thread([this, &document, project = document.snapshot(), item, path] {
            std::optional<QString> failure;
            try {
                failure = write_sample_file(
                    path, *project, item,
                    [this](std::size_t done) {
                        QMetaObject::invokeMethod(this, [this, done] { setValue(static_cast<int>(done)); });
                    },
                    cancellation_);
            } catch (const Cancelled&) {
                failure.reset();
            } catch (const std::exception& error) {
                failure = error.what();
            }
            QMetaObject::invokeMethod(this, [this, &document, path, failure] {
                if (failure) {
                    emit document.notice(QObject::tr("%1 could not be written: %2").arg(path, *failure),
                                         Severity::error);
                }
                deleteLater();
            });
        });
    }

    ~SampleExport() override {
        cancellation_.request();
        worker_.join();
    }

private:
    Cancellation cancellation_;
    std::thread worker_;
};

} // namespace

std::optional<QString> write_sample_file(const QString& path, const Project& project, const Place& item,
                                         const std::function<void(std::size_t samples_done)>& progress,
                                         const Cancellation& cancellation) {
    struct NotWritten : std::exception {};
    QSaveFile file(path);
    try {
        const auto sink = [&](std::string_view csv, std::size_t done) {
            if (!append_to(file, csv)) {
                throw NotWritten();
            }
            progress(done);
        };
        write_samples(project, item, sink, cancellation);
        return file.commit() ? std::nullopt : std::optional(file.errorString());
    } catch (const NotWritten&) {
        return file.errorString();
    }
}

void export_samples(QWidget* parent, Document& document, const Place& item) {
    const QString path =
        ask_save_path(parent, QObject::tr("CSV table"), QObject::tr("%1 samples").arg(qt(item.name)), "csv");
    if (!path.isEmpty()) {
        new SampleExport(parent, document, item, path);
    }
}

} // namespace mullion::ui
