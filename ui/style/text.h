#pragma once

#include <QCoreApplication>
#include <QString>

#include <string>
#include <string_view>

namespace mullion::ui {

/// A user's name or a computed sentence, as it is.
inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A fixed label of the core, through the same translation as `tr`.
inline QString tr_core(std::string_view label) {
    return QCoreApplication::translate("core", std::string(label).c_str());
}

/// For menus, tabs and buttons, which would take an ampersand for a shortcut.
inline QString without_mnemonic(QString text) {
    return text.replace('&', "&&");
}

/// A tooltip that wraps, and shows markup in a user's text as text.
inline QString plain_tooltip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped() + "</qt>";
}

} // namespace mullion::ui
