#include "ui/report/page_flow.h"

#include "ui/style/icons.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTextLayout>

namespace mullion::ui {
namespace {

constexpr double left_margin = 76;
constexpr double top_margin = 72;
constexpr double text_height = 980;
constexpr double cell_padding = 5;

const Theme& ink() {
    return Theme::light();
}

QStringList wrapped(const QString& text, const QFont& font, double width) {
    QStringList lines;
    for (const QString& paragraph : text.split('\n')) {
        QTextLayout layout(paragraph, font);
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines << paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

double line_height(const QFont& font) {
    return 1.42 * font.pixelSize();
}

void write(QPainter& painter, const QStringList& lines, const QFont& font, const QColor& colour, QRectF box,
           bool to_the_right = false) {
    painter.setFont(font);
    painter.setPen(colour);
    for (const QString& line : lines) {
        const double x = to_the_right ? box.right() - QFontMetricsF(font).horizontalAdvance(line) : box.left();
        painter.drawText(QPointF(x, box.top() + 1.07 * font.pixelSize()), line);
        box.translate(0, line_height(font));
    }
}

} // namespace

void PageFlow::text(const QString& words, Style style) {
    const std::array fonts = {font_of(24, QFont::DemiBold), font_of(17, QFont::DemiBold), font_of(12, QFont::DemiBold),
                              font_of(12), font_of(10)};
    constexpr std::array spaces_above = {0.0, 26.0, 13.0, 5.0, 4.0};
    const QFont& font = fonts.at(static_cast<std::size_t>(style));
    const QColor colour = style == Style::small ? ink().muted : ink().text;
    const QStringList lines = words.isEmpty() ? QStringList() : wrapped(words, font, text_width);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        // No first or last line is left alone on a page.
        const bool keeps = style <= Style::subheading || (i + 1 < lines.size() && (i == 0 || i + 2 == lines.size()));
        bands_.push_back({line_height(font), i == 0 ? spaces_above.at(static_cast<std::size_t>(style)) : 0, keeps,
                          [=, line = lines[i]](QPainter& painter) { write(painter, {line}, font, colour, {}); }});
    }
}

void PageFlow::verdict(Status status, const QString& headline, const QString& detail) {
    const QFont strong = font_of(13, QFont::DemiBold);
    const QFont plain = font_of(11);
    const QStringList first = wrapped(headline, strong, text_width - 56);
    const QStringList rest = wrapped(detail, plain, text_width - 56);
    const double first_height = line_height(strong) * static_cast<double>(first.size());
    const double height = first_height + line_height(plain) * static_cast<double>(rest.size()) + 16;
    bands_.push_back({height, 7, true, [=](QPainter& painter) {
                          painter.setPen(QPen(ink().of(status), 0.8));
                          painter.setBrush(blend(ink().card, ink().of(status), 0.05));
                          painter.drawRoundedRect(QRectF(0, 0, text_width, height), 4, 4);
                          paint_status(painter, {11, height / 2 - 12, 24, 24}, status, ink());
                          write(painter, first, strong, ink().text, {46, 8, 0, 0});
                          write(painter, rest, plain, ink().text, {46, 8 + first_height, 0, 0});
                      }});
}

void PageFlow::picture(const Picture& picture, const QString& caption) {
    const double height =
        std::min(picture.size.height() * std::min(1.0, text_width / picture.size.width()), text_height - 160);
    bands_.push_back({height, 10, !caption.isEmpty(),
                      [=](QPainter& painter) { picture.paint_within(painter, {0, 0, text_width, height}); }});
    text(caption, Style::small);
}

void PageFlow::add_row(const std::vector<Column>& columns, const QStringList& cells, std::optional<std::size_t> header,
                       std::optional<Status> sign, double indent) {
    constexpr qsizetype most_lines = 40;
    const QFont font = font_of(11, header ? QFont::Normal : QFont::DemiBold);
    double shares = 0;
    std::ranges::for_each(columns, [&](const Column& column) { shares += column.share; });
    // A few numbers across the whole page would lie too far apart to read as a row.
    const double table_width =
        columns.back().numeric
            ? std::min(text_width, 130.0 * static_cast<double>(columns.size()) + (shares > 50 ? text_width : 0))
            : text_width;
    std::vector<std::pair<QRectF, QStringList>> laid_out;
    qsizetype lines = 1;
    double x = indent;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const double width = (table_width - indent) * columns[i].share / shares;
        laid_out.emplace_back(QRectF(x + cell_padding, 2.5, width - 2 * cell_padding, 0),
                              wrapped(cells[i], font, width - 2 * cell_padding));
        lines = std::max(lines, laid_out.back().second.size());
        x += width;
    }
    // A row taller than a page goes on in further bands.
    for (qsizetype first = 0; first < lines; first += most_lines) {
        const double height = line_height(font) * static_cast<double>(std::min(most_lines, lines - first)) + 5;
        bands_.push_back({height, header ? 0.0 : 5.0, !header,
                          [=](QPainter& painter) {
                              if (!header) {
                                  painter.fillRect(QRectF(0, 0, table_width, height), ink().window);
                              }
                              painter.setPen(QPen(header ? ink().border : ink().muted, 0.6));
                              painter.drawLine(QPointF(0, height), QPointF(table_width, height));
                              for (std::size_t i = 0; i < laid_out.size(); ++i) {
                                  write(painter, laid_out[i].second.mid(first, most_lines), font, ink().text,
                                        laid_out[i].first, columns[i].numeric);
                              }
                              if (sign) {
                                  paint_status(painter, {4, 3, 14, 14}, *sign, ink());
                              }
                          },
                          header});
    }
}

void PageFlow::table(const std::vector<Column>& columns, const std::vector<QStringList>& rows,
                     const std::vector<Status>& signs) {
    if (rows.empty()) {
        return;
    }
    QStringList titles;
    std::ranges::for_each(columns, [&](const Column& column) { titles << column.title; });
    const double indent = signs.empty() ? 0 : 20;
    const std::size_t header = bands_.size();
    add_row(columns, titles, std::nullopt, std::nullopt, indent);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        add_row(columns, rows[i], header, signs.empty() ? std::nullopt : std::optional(signs[i]), indent);
        // A short table stays whole, and a long one leaves at least three rows on each page.
        bands_.back().keeps_with_next = i + 1 < rows.size() && (rows.size() <= 12 || i < 2 || i + 3 >= rows.size());
    }
}

std::vector<std::vector<std::pair<double, const PageFlow::Band*>>> PageFlow::paginate() const {
    std::vector<std::vector<std::pair<double, const Band*>>> pages(1);
    double y = 0;
    for (std::size_t i = 0; i < bands_.size(); ++i) {
        const Band& band = bands_[i];
        double needed = band.space_above + band.height;
        const bool starts_a_chain = i == 0 || !bands_[i - 1].keeps_with_next;
        for (std::size_t j = i; starts_a_chain && bands_[j].keeps_with_next && j + 1 < bands_.size(); ++j) {
            needed += bands_[j + 1].space_above + bands_[j + 1].height;
        }
        if (y > 0 && y + needed > text_height) {
            pages.emplace_back();
            y = 0;
            if (band.header) {
                pages.back().emplace_back(0, &bands_[*band.header]);
                y = bands_[*band.header].height;
            }
        }
        y += y > 0 ? band.space_above : 0;
        pages.back().emplace_back(y, &band);
        y += band.height;
    }
    return pages;
}

QByteArray PageFlow::pdf(const QString& title, const QString& footer) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize::A4);
    writer.setPageMargins({});
    writer.setResolution(96);
    writer.setTitle(title);
    writer.setCreator("Mullion " MULLION_VERSION);
    QPainter painter(&writer);
    const auto pages = paginate();
    const QFont small = font_of(10);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
            write(painter, {QFontMetricsF(small).elidedText(title, Qt::ElideRight, text_width)}, small, ink().muted,
                  {left_margin, 38, 0, 0});
        }
        for (const auto& [y, band] : pages[page]) {
            painter.save();
            painter.translate(left_margin, top_margin + y);
            band->paint(painter);
            painter.restore();
        }
        const QRectF foot(left_margin, top_margin + text_height + 20, text_width, 0);
        write(painter, {footer}, small, ink().muted, foot);
        write(painter, {QObject::tr("Page %1 of %2").arg(page + 1).arg(pages.size())}, small, ink().muted, foot, true);
    }
    painter.end();
    return buffer.data();
}

} // namespace mullion::ui
