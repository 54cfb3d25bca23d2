#include "ui/document/document.h"

#include "core/base/changed.h"
#include "core/base/words.h"
#include "core/kinds/option/options.h"
#include "core/project/edits.h"
#include "core/project/form.h"
#include "core/project/project_file.h"
#include "core/project/validation.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/files.h"
#include "ui/style/text.h"

#include <QFileInfo>

#include <algorithm>

namespace mullion::ui {

/// The one undo command: the project and the focus, before and after.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& text, std::shared_ptr<const Project> after, Focus focus)
        : QUndoCommand(text), document_(document), gesture_(document.gesture_), before_(document.whole_),
          after_(std::move(after)), focus_before_(document.focus_), focus_after_(std::move(focus)) {}

    void undo() override { document_.show(before_, focus_before_); }
    void redo() override { document_.show(after_, focus_after_); }
    int id() const override { return gesture_ == 0 ? -1 : gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        const auto* later = static_cast<const Step*>(next);
        after_ = later->after_;
        focus_after_ = later->focus_after_;
        setObsolete(*after_ == *before_);
        return true;
    }

private:
    Document& document_;
    int gesture_;
    std::shared_ptr<const Project> before_;
    std::shared_ptr<const Project> after_;
    Focus focus_before_;
    Focus focus_after_;
};

Document::Document() {
    connect(&undo_stack_, &QUndoStack::cleanChanged, this, &Document::file_changed);
}

Document::~Document() {
    undo_stack_.disconnect();
}

void Document::find_problems() {
    problems_ = validate(*whole_);
    if (focus_.option.empty()) {
        return;
    }
    // The picked option's problems are shown where they are, and not as the option's.
    Project design = *project_;
    design.options = {};
    std::vector<Problem> own = validate(design);
    std::erase_if(problems_, [&](const Problem& problem) {
        return problem.place.collection != Collection::options ||
               (problem.place.name == focus_.option && std::ranges::any_of(own, [&](const Problem& other) {
                    return problem.message.ends_with(other.message);
                }));
    });
    problems_.insert(problems_.begin(), own.begin(), own.end());
}

void Document::show(const std::shared_ptr<const Project>& whole, Focus focus) {
    if (focus.selection.collection == Collection::options && exists(*whole, focus.selection)) {
        focus.option = focus.selection.name;
    }
    if (!whole->options.contains(focus.option)) {
        focus.option.clear();
    }
    const bool project_changed = store_if_changed(whole_, whole) || focus.option != focus_.option;
    if (project_changed) {
        project_ = focus.option.empty() ? whole_ : std::make_shared<const Project>(view_of(*whole_, focus.option));
    }
    if (!exists(*project_, focus.page)) {
        focus.page = {};
    }
    if (!exists(*project_, focus.selection)) {
        focus.selection = exists(*project_, focus.selection.item()) ? focus.selection.item() : focus.page;
    }
    if (!focus.detail.empty() && std::ranges::none_of(inputs_at(*project_, focus.selection), [&](const Input& input) {
            return input.spec.key.starts_with(focus.detail);
        })) {
        focus.detail.clear();
    }
    const bool focus_moved = store_if_changed(focus_, focus);
    if (project_changed) {
        find_problems();
        emit changed();
    }
    if (focus_moved) {
        emit focus_changed();
    }
}

void Document::edit(const QString& text, const std::function<void(Project&, Focus&)>& change) {
    if (focus_.option.empty()) {
        edit_whole(text, change);
        return;
    }
    edit_whole(text, [&](Project& whole, Focus& focus) {
        Project next = *project_;
        change(next, focus);
        focus.option = focus_.option;
        absorb_edit(whole, focus_.option, *project_, next);
    });
}

void Document::edit_whole(const QString& text, const std::function<void(Project&, Focus&)>& change) {
    Project next = *whole_;
    Focus focus = focus_;
    change(next, focus);
    if (next != *whole_) {
        undo_stack_.push(new Step(*this, text, std::make_shared<const Project>(std::move(next)), std::move(focus)));
    }
}

void Document::set_input(const Place& place, const InputSpec& spec, const InputValue& value) {
    // A field that loses the focus as its item goes still reports its text.
    if (exists(*project_, place)) {
        edit(spec.widget == Widget::button ? tr_core(spec.label) : tr("Change %1").arg(tr_core(spec.label)),
             [&](Project& project, Focus&) { mullion::set_input(project, place, spec.key, value); });
    }
}

void Document::add_and_show(const Recipe& recipe) {
    edit(tr("Add %1").arg(tr_core(noun_of(recipe.collection))),
         [&](Project& project, Focus& focus) { focus.page = focus.selection = recipe.add(project); });
}

bool Document::rename(const Place& place, const QString& name) {
    const std::string wanted = name.simplified().toStdString();
    if (!exists(*project_, place)) {
        return false;
    }
    // A name is the same in all options, unless only this one has the place.
    const bool is_in_base = exists(*whole_, place);
    std::optional<std::string> fault = fault_in_name(*project_, place, wanted);
    fault = fault || !is_in_base ? fault : fault_in_name(*whole_, place, wanted);
    if (fault) {
        emit notice(tr("Not renamed: %1.").arg(qt(*fault)), Severity::warning);
        return false;
    }
    (this->*(is_in_base ? &Document::edit_whole : &Document::edit))(
        tr("Rename"), [&, old = place](Project& project, Focus& focus) {
            const Place renamed = mullion::rename(project, old, wanted);
            focus.option = old == Place{Collection::options, focus.option} ? wanted : focus.option;
            for (Place* shown : {&focus.page, &focus.selection}) {
                if (*shown == old) {
                    *shown = renamed;
                } else if (shown->item() == old) {
                    shown->name = renamed.name;
                }
            }
        });
    return true;
}

void Document::begin_gesture() {
    gesture_ = ++gestures_begun_;
    before_gesture_ = whole_;
}

void Document::end_gesture() {
    if (std::exchange(gesture_, 0) != 0) {
        emit gesture_ended();
    }
}

void Document::abort_gesture() {
    if (gesture_ != 0) {
        edit_whole({}, [this](Project& project, Focus&) { project = *before_gesture_; });
    }
    end_gesture();
}

void Document::select(const Place& place, std::string detail) {
    show(whole_, {focus_.page, place, std::move(detail), focus_.option});
}

void Document::go_to(const Place& place) {
    show(whole_, {place.item(), place, {}, focus_.option});
}

void Document::pick_option(const std::string& name) {
    Focus focus = focus_;
    focus.option = name;
    for (Place* shown : {&focus.page, &focus.selection}) {
        if (shown->collection == Collection::options) {
            *shown = name.empty() ? Place() : Place{Collection::options, name};
        }
    }
    show(whole_, std::move(focus));
}

void Document::replace(Project project, const QString& path) {
    emit replaced();
    end_gesture();
    undo_stack_.clear();
    path_ = path;
    file_hash_.clear();
    const Place first =
        project.diagrams.empty() ? Place() : Place{Collection::diagrams, project.diagrams.begin()->first};
    show(std::make_shared<const Project>(std::move(project)), {.selection = first});
    emit file_changed();
}

std::optional<QString> Document::load(const QString& path, const std::function<bool()>& confirm) {
    try {
        LoadedProject loaded = load_project_or_report(path);
        const QByteArray hash = hash_of_file(path);
        if (!confirm()) {
            return std::nullopt;
        }
        if (loaded.is_from_report) {
            // Without a path, saving cannot replace the report.
            replace(std::move(loaded.project), {});
            emit news(tr("This is the project of the report %1. Saving it asks for a new file.")
                          .arg(QFileInfo(path).fileName()));
            return std::nullopt;
        }
        // Confirming may have saved the open project to this very file.
        const bool is_own_file = QFileInfo(path) == QFileInfo(path_);
        replace(is_own_file ? load_project_or_report(path).project : std::move(loaded.project),
                QFileInfo(path).absoluteFilePath());
        file_hash_ = is_own_file ? hash_of_file(path) : hash;
    } catch (const FormatError& error) {
        return qt(error.what());
    }
    return std::nullopt;
}

std::optional<QString> Document::save(const QString& path) {
    if (auto failure = write_atomically(path, QByteArray::fromStdString(write_project(*whole_)))) {
        return failure;
    }
    path_ = QFileInfo(path).absoluteFilePath();
    file_hash_ = hash_of_file(path_);
    undo_stack_.setClean();
    emit file_changed();
    return std::nullopt;
}

std::optional<QString> Document::recover(const QString& copy, const QString& path, const QByteArray& hash) {
    try {
        replace(load_project(path_of(copy.toStdString())), path);
    } catch (const FormatError& error) {
        return qt(error.what());
    }
    file_hash_ = hash;
    undo_stack_.resetClean();
    return std::nullopt;
}

bool Document::is_file_changed() const {
    const QByteArray now = hash_of_file(path_);
    return !now.isEmpty() && now != file_hash_;
}

void Document::tell_of_export(const QString& path, const std::optional<QString>& failure) {
    if (failure) {
        emit notice(export_outcome(path, failure), Severity::error);
    } else {
        emit news(export_outcome(path, failure));
    }
}

} // namespace mullion::ui
