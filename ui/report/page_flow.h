#pragma once

#include "core/study/result.h"
#include "ui/style/picture.h"

namespace mullion::ui {

/// Sets text, tables and pictures on A4 pages, in pixels of 1/96 inch. It lays all out first and paints afterwards,
/// so that each page knows how many there are.
class PageFlow {
public:
    static constexpr double text_width = 654;

    enum class Style : std::uint8_t { title, heading, subheading, body, small };

    /// A title or a heading stays with what follows it.
    void text(const QString& words, Style style = Style::body);
    void verdict(Status status, const QString& headline, const QString& detail);
    void picture(const Picture& picture, const QString& caption);

    struct Column {
        QString title;
        double share = 1;
        bool numeric = false;
    };
    /// Breaks across pages, and repeats its header. `signs` puts a verdict's sign in front of each row.
    void table(const std::vector<Column>& columns, const std::vector<QStringList>& rows,
               const std::vector<Status>& signs = {});

    QByteArray pdf(const QString& title, const QString& footer) const;

private:
    /// A strip across the page that is never split.
    struct Band {
        double height = 0;
        double space_above = 0;
        bool keeps_with_next = false;
        std::function<void(QPainter&)> paint;
        std::optional<std::size_t> header; ///< The band to repeat when a page starts with this one.
    };

    void add_row(const std::vector<Column>& columns, const QStringList& cells, std::optional<std::size_t> header,
                 std::optional<Status> sign, double indent);
    std::vector<std::vector<std::pair<double, const Band*>>> paginate() const;

    std::vector<Band> bands_;
};

} // namespace mullion::ui
