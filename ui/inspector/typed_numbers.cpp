#include "ui/inspector/typed_numbers.h"

#include "core/base/number_text.h"
#include "core/tables/cell.h"
#include "ui/style/text.h"

#include <QRegularExpression>

namespace mullion::ui {

namespace {

bool is_ambiguous(const QString& text) {
    return read_cell(text.trimmed().toStdString()).doubtful_mark == ',';
}

} // namespace

std::optional<double> typed_number(const QString& text) {
    return is_ambiguous(text) ? std::nullopt : parse_number(text.toStdString());
}

QString refusal_of(const QString& text) {
    const QString typed = text.trimmed();
    return is_ambiguous(typed) ? QObject::tr("“%1” could be %2 or %3, so the earlier value stands. Type one of those.")
                                     .arg(typed, QString(typed).replace(',', '.'), QString(typed).remove(','))
                               : QObject::tr("“%1” is not a number, so the earlier value stands.").arg(typed);
}

std::optional<std::vector<double>> parse_list(const QString& text) {
    // "7,5 15" has a decimal comma; "15, 30" and "15,30,45" have none.
    const bool only_commas =
        !text.trimmed().contains(QRegularExpression(R"([;\s])")) && (text.count(',') > 1 || text.contains('.'));
    std::vector<double> numbers;
    for (const QString& part : text.split(QRegularExpression(only_commas ? "," : R"(,?[;\s]+)"), Qt::SkipEmptyParts)) {
        const std::optional<double> number = typed_number(part);
        if (!number) {
            return std::nullopt;
        }
        numbers.push_back(*number);
    }
    return numbers;
}

QString list_text(const std::vector<double>& numbers) {
    QStringList parts;
    for (const double number : numbers) {
        parts << qt(exact_text(number));
    }
    return parts.join("; ");
}

} // namespace mullion::ui
