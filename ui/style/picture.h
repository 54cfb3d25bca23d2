#pragma once

#include <QImage>
#include <QPainter>

#include <functional>

namespace mullion::ui {

/// Something that can paint itself on any device, from the origin to its size.
struct Picture {
    QSizeF size;
    std::function<void(QPainter&)> paint;

    /// At twice the size where that fits in memory, so that it stays sharp in a document.
    QImage image() const;
    QByteArray png() const;
    QByteArray svg() const;

    /// Centred in the box and scaled to fit, but never enlarged.
    void paint_within(QPainter& painter, const QRectF& box) const;
};

} // namespace mullion::ui
