#pragma once

#include "core/project/presentation.h"
#include "ui/report/pdf_file.h"
#include "ui/style/picture.h"
#include "ui/style/theme.h"

// Pages are measured in pixels of 1/96 inch.
namespace mullion::ui {

/// Paper is white in any theme.
inline const Theme& ink() {
    return Theme::light();
}

inline constexpr double text_width = 654;

/// A strip across the page that is never split.
struct Band {
    /// A page that would be left nearly empty is not `wanted`.
    enum class Break : std::uint8_t { none, wanted, needed };

    double height = 0;
    double space_above = 0;
    bool keeps_with_next = false;
    std::function<void(QPainter&)> paint;
    std::optional<std::size_t> header; ///< The band to repeat when a page starts with this one.
    Break page_break = Break::none;
    QString heading;                   ///< Of the section or the part of one that it starts, if any.
    bool is_subordinate = false;       ///< Its heading is that of a part.
    std::optional<std::size_t> target; ///< The band that it links to. It ends in the number of that one's page.
};

/// What stands around the text of every page but the cover.
struct Margins {
    PaperSize paper = PaperSize::a4;
    QString title;
    QString footer;
    bool has_cover = false;
};

double text_height_of(PaperSize paper);

/// Bands shared out over pages, which can then be painted in any order.
class Pages {
public:
    Pages(std::vector<Band> bands, Margins margins);

    std::size_t count() const { return pages_.size(); }
    QSizeF size() const;
    void paint(QPainter& painter, std::size_t page) const;

    /// Where the link under a point of a page leads, if there is one.
    std::optional<PagePlace> target_at(PagePlace place) const;

    void attach(QByteArray project) { project_ = std::move(project); }

    using Progress = std::function<void(std::size_t done, std::size_t pages)>;
    QByteArray pdf(const Progress& progress = {}) const;

private:
    struct Page {
        QString section;
        std::vector<std::pair<double, std::size_t>> bands; ///< Each with its distance from the top.
    };

    /// Returns how far down the last page is filled.
    double share_out();
    double left() const;
    PdfExtras extras() const;

    std::vector<Band> bands_;
    Margins margins_;
    std::vector<Page> pages_;
    std::vector<PagePlace> places_; ///< Of the bands.
    QByteArray project_;
};

} // namespace mullion::ui
