#include "ui/report/pages.h"

#include "ui/style/paragraph.h"

#include <QBuffer>
#include <QPdfWriter>

#include <ranges>

namespace mullion::ui {
namespace {

constexpr double top_margin = 76;
constexpr double bottom_margin = 72;
constexpr int resolution = 96;

QPageSize page_size_of(PaperSize paper) {
    return QPageSize(paper == PaperSize::a4 ? QPageSize::A4 : QPageSize::Letter);
}

} // namespace

double text_height_of(PaperSize paper) {
    return page_size_of(paper).sizePixels(resolution).height() - top_margin - bottom_margin;
}

Pages::Pages(std::vector<Band> bands, Margins margins) : bands_(std::move(bands)), margins_(std::move(margins)) {
    const double room = text_height_of(margins_.paper);
    if (share_out() > room / 4 || count() < 2 ||
        bands_[pages_.back().bands.front().second].page_break != Band::Break::none) {
        return;
    }
    // A last page that would be nearly blank takes some of the one before.
    const Page before = pages_[count() - 2];
    for (const auto& [y, band] : std::views::reverse(before.bands)) {
        if (y > 0.4 * room && y < 0.85 * room && !bands_[band].header && !bands_[band - 1].keeps_with_next &&
            bands_[band].space_above > 10) {
            bands_[band].page_break = Band::Break::needed;
            share_out();
            return;
        }
    }
}

double Pages::share_out() {
    pages_.assign(1, {});
    places_.clear();
    double y = 0;
    QString section;
    for (std::size_t i = 0; i < bands_.size(); ++i) {
        const Band& band = bands_[i];
        double needed = band.space_above + band.height;
        const bool starts_a_chain = i == 0 || !bands_[i - 1].keeps_with_next;
        for (std::size_t j = i; starts_a_chain && bands_[j].keeps_with_next && j + 1 < bands_.size() &&
                                bands_[j + 1].page_break == Band::Break::none;
             ++j) {
            needed += bands_[j + 1].space_above + bands_[j + 1].height;
        }
        const double room = text_height_of(margins_.paper);
        const bool breaks =
            band.page_break == Band::Break::needed || (band.page_break == Band::Break::wanted && y > room / 2);
        if (y > 0 && (breaks || y + needed > room)) {
            pages_.push_back({section});
            y = band.header ? bands_[*band.header].height : 0;
            if (band.header) {
                pages_.back().bands.emplace_back(0, *band.header);
            }
        }
        if (!band.heading.isEmpty() && !band.is_subordinate) {
            section = band.heading;
            pages_.back().section = y == 0 ? section : pages_.back().section;
        }
        y += y > 0 ? band.space_above : 0;
        places_.push_back({pages_.size() - 1, {left(), top_margin + y}});
        pages_.back().bands.emplace_back(y, i);
        y += band.height;
    }
    return y;
}

QSizeF Pages::size() const {
    return page_size_of(margins_.paper).sizePixels(resolution);
}

double Pages::left() const {
    return (size().width() - text_width) / 2 + 6;
}

std::optional<PagePlace> Pages::target_at(PagePlace place) const {
    if (place.page >= count()) {
        return std::nullopt;
    }
    for (const auto& [y, band] : pages_[place.page].bands) {
        if (const std::optional<std::size_t> target = bands_[band].target;
            target && QRectF(left(), top_margin + y, text_width, bands_[band].height).contains(place.point)) {
            return places_[*target];
        }
    }
    return std::nullopt;
}

PdfExtras Pages::extras() const {
    PdfExtras all{.project = project_};
    for (std::size_t i = 0; i < bands_.size(); ++i) {
        const Band& band = bands_[i];
        if (!band.heading.isEmpty()) {
            all.bookmarks.push_back({band.heading.simplified(), places_[i], band.is_subordinate});
        }
        if (band.target) {
            all.links.push_back(
                {places_[i].page, {places_[i].point, QSizeF(text_width, band.height)}, places_[*band.target]});
        }
    }
    return all;
}

void Pages::paint(QPainter& painter, std::size_t page) const {

    for (const auto& [y, band] : pages_.at(page).bands) {
        painter.save();
        painter.translate(left(), top_margin + y);
        if (const std::optional<std::size_t> target = bands_[band].target) {
            Paragraph(QString::number(places_[*target].page + 1), font_of(12), text_width)
                .paint(painter, {0, 2}, ink().text, true);
        }
        bands_[band].paint(painter);
        painter.restore();
    }
    if (page == 0 && margins_.has_cover) {
        return;
    }
    const QFont small = font_of(10);
    const auto write = [&](const QString& text, double share, double y, bool to_the_right) {
        Paragraph(QFontMetricsF(small).elidedText(text.simplified(), Qt::ElideRight, share * text_width), small,
                  text_width)
            .paint(painter, {left(), y}, Theme::light().muted, to_the_right);
    };
    const double foot = size().height() - bottom_margin + 24;
    write(margins_.title, 0.55, 36, false);
    write(pages_[page].section, 0.42, 36, true);
    write(margins_.footer, 0.8, foot, false);
    write(QObject::tr("Page %1 of %2").arg(page + 1).arg(count()), 0.2, foot, true);
    painter.setPen(QPen(Theme::light().border, 0.6));
    painter.drawLine(QPointF(left(), 54), QPointF(left() + text_width, 54));
}

QByteArray Pages::pdf(const Progress& progress) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(page_size_of(margins_.paper));
    writer.setPageMargins({});
    writer.setResolution(resolution);
    writer.setTitle(margins_.title);
    writer.setCreator("Mullion " MULLION_VERSION);
    QPainter painter(&writer);
    for (std::size_t page = 0; page < count(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        paint(painter, page);
        if (progress) {
            progress(page + 1, count());
        }
    }
    painter.end();
    return with_extras(buffer.data(), extras());
}

} // namespace mullion::ui
