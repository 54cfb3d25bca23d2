#pragma once

#include <QRectF>
#include <QString>

#include <stdexcept>
#include <string_view>
#include <vector>

// What Qt 6.4 cannot do with a PDF file, by qpdf.
namespace mullion::ui {

/// In pixels of 1/96 inch from the top left corner.
struct PagePlace {
    std::size_t page = 0;
    QPointF point;
};

struct PdfExtras {
    struct Bookmark {
        QString title;
        PagePlace target;
        bool is_subordinate = false; ///< To the last one that is not.
    };
    struct Link {
        std::size_t page = 0;
        QRectF area;
        PagePlace target;
    };

    std::vector<Bookmark> bookmarks;
    std::vector<Link> links;
    QByteArray project; ///< Empty for none.
};

QByteArray with_extras(const QByteArray& pdf, const PdfExtras& extras);

bool is_pdf(std::string_view bytes);

struct PdfError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// The text of the project file that a report carries. Throws PdfError.
std::string project_in_pdf(std::string_view bytes, std::size_t most_bytes);

} // namespace mullion::ui
