#pragma once

#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace mullion::ui {

/// Work that a window left unsaved when it died. While this exists, no other window is offered it.
struct LostWork {
    QString copy;     ///< The autosaved project file.
    QString original; ///< Empty if it never had a file.
    QByteArray original_hash;
    std::shared_ptr<QLockFile> lock;

    void discard() const;
};

/// Keeps a copy of unsaved work in a folder of its own. The user's file is never touched.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document);

    /// Returns whether the copy now holds all that is unsaved.
    bool write_now();
    /// For work that the user has chosen to give up. Ending in any other way leaves the copy.
    void discard();

    /// The newest first.
    static std::vector<LostWork> lost_work();

private:
    void follow_document();

    Document& document_;
    QString stem_;
    QLockFile lock_;
    QTimer timer_;
    bool has_failed_ = false;
};

} // namespace mullion::ui
