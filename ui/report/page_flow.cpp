#include "ui/report/page_flow.h"

#include "ui/style/icons.h"
#include "ui/style/math.h"
#include "ui/style/text.h"

#include <span>
#include <utility>

namespace mullion::ui {
namespace {

constexpr double cell_padding = 5;
constexpr const char* after_number = "   ";

void rule(QPainter& painter, double y, double width, const QColor& colour) {
    painter.setPen(QPen(colour, 0.6));
    painter.drawLine(QPointF(0, y), QPointF(width, y));
}

} // namespace

void PageFlow::section(const QString& title, Band::Break page_break) {
    waiting_section_ = {title, page_break};
    waiting_part_.reset();
}

void PageFlow::appendix(const QString& title) {
    waiting_section_ = {title, appendices_ == 0 ? Band::Break::wanted : Band::Break::none, true};
    waiting_part_.reset();
}

void PageFlow::part(const QString& title) {
    waiting_part_ = title;
}

void PageFlow::add_heading(const QString& title, Style style, Band::Break page_break) {
    const std::size_t first = bands_.size();
    text(title, style);
    bands_[first].heading = title;
    bands_[first].is_subordinate = style == Style::part;
    bands_[first].page_break = page_break;
}

void PageFlow::add_waiting_headings() {
    const std::optional<QString> title = std::exchange(waiting_part_, std::nullopt);
    if (const std::optional<Waiting> next = std::exchange(waiting_section_, std::nullopt)) {
        const QString number = next->is_appendix ? QObject::tr("Appendix %1").arg(QChar('A' + appendices_++))
                                                 : QString::number(++sections_);
        add_heading(number + after_number + next->title, Style::heading, next->page_break);
    }
    if (title) {
        add_heading(*title, Style::part, Band::Break::none);
    }
}

void PageFlow::add(Band band) {
    add_waiting_headings();
    bands_.push_back(std::move(band));
}

void PageFlow::text(const QString& words, Style style, Paragraph::Symbols symbols) {
    const std::array fonts = {font_of(24, QFont::DemiBold),
                              font_of(17, QFont::DemiBold),
                              font_of(14, QFont::DemiBold),
                              font_of(12, QFont::DemiBold),
                              font_of(12),
                              font_of(12),
                              font_of(10)};
    constexpr std::array spaces_above = {0.0, 26.0, 18.0, 12.0, 4.0, 5.0, 4.0};
    const Paragraph paragraph(words, fonts.at(static_cast<std::size_t>(style)), text_width, symbols);
    // Small print is a caption or a note, and belongs to what stands above it.
    if (style == Style::note && paragraph.lines() > 0 && !bands_.empty()) {
        bands_.back().keeps_with_next = true;
    }
    const QColor colour = style == Style::note || style == Style::lead ? ink().muted : ink().text;
    for (qsizetype i = 0; i < paragraph.lines(); ++i) {
        // No first or last line is left alone on a page.
        const bool keeps =
            style <= Style::lead || (i + 1 < paragraph.lines() && (i == 0 || i + 2 == paragraph.lines()));
        add({paragraph.line_height(), i == 0 ? spaces_above.at(static_cast<std::size_t>(style)) : 0, keeps,
             [colour, line = paragraph.part(i, 1)](QPainter& painter) { line.paint(painter, {}, colour); }});
    }
}

void PageFlow::verdict(Status status, const QString& headline, const QString& detail) {
    const Paragraph first(headline, font_of(13, QFont::DemiBold), text_width - 56);
    const Paragraph rest(detail, font_of(11), text_width - 56);
    const double height = first.height() + rest.height() + 16;
    add({height, 7, true, [=](QPainter& painter) {
             painter.setPen(QPen(ink().of(status), 0.8));
             painter.setBrush(blend(ink().card, ink().of(status), 0.05));
             painter.drawRoundedRect(QRectF(0, 0, text_width, height), 4, 4);
             paint_status(painter, {11, height / 2 - 12, 24, 24}, status, ink());
             first.paint(painter, {46, 8}, ink().text);
             rest.paint(painter, {46, 8 + first.height()}, ink().text);
         }});
}

void PageFlow::keep_section_whole() {
    const auto heading =
        std::find_if(bands_.rbegin(), bands_.rend(), [](const Band& band) { return !band.heading.isEmpty(); });
    const std::span section(heading == bands_.rend() ? bands_.begin() : heading.base() - 1, bands_.end());
    double height = 0;
    std::ranges::for_each(section, [&](const Band& band) { height += band.space_above + band.height; });
    for (std::size_t i = 0; height <= text_height_ && i + 1 < section.size(); ++i) {
        section[i].keeps_with_next = true;
    }
}

void PageFlow::picture(const Picture& picture, double space_above) {
    const double height =
        std::min(picture.size.height() * std::min(1.0, text_width / picture.size.width()), text_height_);
    add({height, space_above, false,
         [=](QPainter& painter) { picture.paint_within(painter, {0, 0, text_width, height}); }});
}

void PageFlow::figure(const Picture& picture, const QString& caption) {
    this->picture(picture, 14);
    text(QObject::tr("Figure %1. %2").arg(QString::number(++figures_), caption), Style::note);
}

void PageFlow::worked_lines(const std::vector<WorkedLine>& lines) {
    constexpr double words_width = 184;
    constexpr double math_left = words_width + 16;
    for (const WorkedLine& line : lines) {
        const Paragraph what(qt(line.what), font_of(11), words_width, Paragraph::Symbols::known);
        const Paragraph source(qt(line.source), font_of(9), words_width);
        const Picture math = math_picture(qt(line.math), text_width - math_left, 12, ink().text);
        const double height = std::max(what.height() + source.height(), math.size.height()) + 9;
        const bool keeps = &line != &lines.back() && (&line == &lines.front() || &line + 1 == &lines.back());
        add({height, &line == &lines.front() ? 4.0 : 0.0, keeps, [=](QPainter& painter) {
                 const double top = (height - what.height() - source.height()) / 2;
                 rule(painter, height, text_width, ink().grid);
                 what.paint(painter, {0, top}, ink().text);
                 source.paint(painter, {0, top + what.height()}, ink().muted);
                 painter.translate(math_left, (height - math.size.height()) / 2);
                 math.paint(painter);
             }});
    }
}

void PageFlow::add_row(const std::vector<Column>& columns, const QStringList& cells, std::optional<std::size_t> header,
                       std::optional<Status> sign, double indent) {
    constexpr qsizetype most_lines = 40;
    const QFont font = font_of(11, header ? QFont::Normal : QFont::DemiBold);
    double shares = 0;
    std::ranges::for_each(columns, [&](const Column& column) { shares += column.share; });
    // A few numbers across the whole page would lie too far apart to read as a row.
    const double table_width = columns.back().numeric && shares <= 50
                                   ? std::min(text_width, 130.0 * static_cast<double>(columns.size()))
                                   : text_width;
    std::vector<std::pair<double, Paragraph>> laid_out;
    qsizetype lines = 1;
    double x = indent;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        const double width = (table_width - indent) * columns[i].share / shares;
        laid_out.emplace_back(x + cell_padding, Paragraph(cells[i], font, width - 2 * cell_padding,
                                                          header ? columns[i].symbols : Paragraph::Symbols::known));
        lines = std::max(lines, laid_out.back().second.lines());
        x += width;
    }
    // A row taller than a page goes on in further bands.
    for (qsizetype first = 0; first < lines; first += most_lines) {
        const double height =
            laid_out.front().second.line_height() * static_cast<double>(std::min(most_lines, lines - first)) + 5;
        add({height, header ? 0.0 : 5.0, !header,
             [=](QPainter& painter) {
                 if (!header) {
                     painter.fillRect(QRectF(0, 0, table_width, height), ink().window);
                 }
                 rule(painter, height, table_width, header ? ink().border : ink().muted);
                 for (std::size_t i = 0; i < laid_out.size(); ++i) {
                     laid_out[i]
                         .second.part(first, most_lines)
                         .paint(painter, {laid_out[i].first, 2.5}, ink().text, columns[i].numeric);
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
    add_waiting_headings();
    const std::size_t header = bands_.size();
    add_row(columns, titles, std::nullopt, std::nullopt, indent);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        add_row(columns, rows[i], header, signs.empty() ? std::nullopt : std::optional(signs[i]), indent);
        // A short table stays whole, and a long one leaves at least three rows on each page.
        bands_.back().keeps_with_next = i + 1 < rows.size() && (rows.size() <= 8 || i < 2 || i + 3 >= rows.size());
    }
}

void PageFlow::insert_contents(std::size_t place) {
    const std::size_t first = bands_.size();
    add_heading(QObject::tr("Contents"), Style::heading, Band::Break::none);
    for (std::size_t i = 0; i < first; ++i) {
        if (const QString heading = bands_[i].heading; !heading.isEmpty() && !bands_[i].is_subordinate) {
            const Paragraph number(heading.section(after_number, 0, 0).section(' ', -1), font_of(12), 18);
            const Paragraph entry(heading.section(after_number, 1), font_of(12), text_width - 70);
            add({.height = entry.height() + 5,
                 .space_above = heading.startsWith(QObject::tr("Appendix %1").arg('A')) ? 12.0 : 0.0,
                 .paint =
                     [=](QPainter& painter) {
                         number.paint(painter, {0, 2}, ink().text, true);
                         entry.paint(painter, {30, 2}, ink().text);
                         rule(painter, entry.height() + 5, text_width, ink().grid);
                     },
                 .target = i});
        }
    }
    const auto shift = [place, by = bands_.size() - first](std::optional<std::size_t>& index) {
        index = index && *index >= place ? std::optional(*index + by) : index;
    };
    for (Band& band : bands_) {
        shift(band.header);
        shift(band.target);
    }

    std::rotate(bands_.begin() + static_cast<std::ptrdiff_t>(place),
                bands_.begin() + static_cast<std::ptrdiff_t>(first), bands_.end());
}

Pages PageFlow::pages(Margins margins) && {
    waiting_section_.reset();
    waiting_part_.reset();
    if (contents_at_) {
        insert_contents(*contents_at_);
    }
    return {std::move(bands_), std::move(margins)};
}

} // namespace mullion::ui
