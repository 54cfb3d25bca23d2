#include "core/base/words.h"
#include "core/steel/section_catalogue.h"
#include "ui/inspector/editors.h"
#include "ui/inspector/number_row.h"
#include "ui/style/text.h"
#include "ui/style/widgets.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QRegularExpression>

namespace mullion::ui {
namespace {

/// Finds "HEB300" by "heb 3", "300" or "HE 300 B".
class SectionCompleter : public QCompleter {
public:
    using QCompleter::QCompleter;

    QStringList splitPath(const QString& typed) const override {
        // "HE 200" has no letter of its series yet.
        return {qt(plain_section_name(typed.toStdString())).remove(QRegularExpression("^he(?=\\d)"))};
    }
};

class SectionEditor : public InputEditor {
public:
    SectionEditor(Document& document, const Place& place, const InputSpec& spec)
        : InputEditor(document, place, spec), box_(new WheelProof<QComboBox>), field_(new Field({})) {
        for (const CatalogueSection& section : section_catalogue()) {
            box_->addItem(qt(section.name));
        }
        box_->setLineEdit(field_);
        box_->setInsertPolicy(QComboBox::NoInsert);
        box_->setMaxVisibleItems(18);
        box_->setFocusPolicy(Qt::StrongFocus);
        field_->setPlaceholderText(tr("Type to search"));
        auto* completer = new SectionCompleter(box_->model(), box_);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setFilterMode(Qt::MatchContains);
        completer->setMaxVisibleItems(14);
        completer->popup()->setProperty("role", "boxed");
        box_->setCompleter(completer);
        stack_under_label(box_);
        connect(box_, &QComboBox::textActivated, this, &SectionEditor::take);
        connect(field_, &Field::entered, this, &SectionEditor::take);
    }

    void show_input(const Input& input) override {
        if (const QString name = qt(std::get<std::string>(input.value)); name != shown_) {
            shown_ = name;
            revert();
        }
    }

private:
    void revert() {
        box_->setCurrentIndex(box_->findText(shown_));
        field_->show_text(shown_);
        field_->revert();
    }

    void take(const QString& typed) {
        if (typed == shown_) {
            return;
        }
        if (const CatalogueSection* found = find_section(typed.toStdString())) {
            commit(std::string(found->name));
        } else {
            emit document().notice(tr("The catalogue has no section “%1”, so %2 stands.").arg(typed, shown_),
                                   Severity::warning);
        }
        revert();
    }

    QComboBox* box_;
    Field* field_;
    QString shown_;
};

} // namespace

InputEditor* make_section_editor(Document& document, const Place& place, const InputSpec& spec) {
    return new SectionEditor(document, place, spec);
}

} // namespace mullion::ui
