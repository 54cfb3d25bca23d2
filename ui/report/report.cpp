#include "ui/report/report.h"

#include "core/base/instruction_sets.h"
#include "core/base/number_text.h"
#include "core/base/words.h"
#include "core/project/kind.h"
#include "core/project/project_file.h"
#include "core/project/references.h"
#include "core/report/decision.h"
#include "ui/report/appendices.h"
#include "ui/report/chapter.h"
#include "ui/report/cover.h"
#include "ui/report/views.h"
#include "ui/style/text.h"

#include <QCryptographicHash>
#include <fmt/core.h>

#include <utility>

namespace mullion::ui {
namespace {

using Style = PageFlow::Style;

class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    explicit Report(const Results& results)
        : scope_(results), project_(*results.project), settings_(project_.settings), report_(settings_.report),
          flow_(report_.paper) {}

    Pages pages() && {
        add_front();
        add_decision();
        add_chapters();
        add_assumptions();
        if (!has_front_page()) {
            flow_.section(tr("About this report"));
            add_about();
        }
        flow_.section(tr("References"));
        std::ranges::for_each(sources_in(scope_), [this](const std::string& source) { flow_.text(qt(source)); });
        flow_.keep_section_whole();
        if (!report_.has("cover")) {
            flow_.picture(signature_picture(report_), 28);
        }
        if (report_.has("appendices")) {
            add_appendices(flow_, scope_);
        }
        Pages pages = std::move(flow_).pages({report_.paper, report_title(settings_), footer(), report_.has("cover")});
        pages.attach(report_.has("project") ? QByteArray::fromStdString(write_project(project_)) : QByteArray());
        return pages;
    }

private:
    /// Between the cover and the decision.
    bool has_front_page() const { return report_.has("cover") && report_.has("contents"); }

    QString footer() const {
        QStringList facts{report_.job_number.empty() ? QString() : tr("Job %1").arg(qt(report_.job_number)),
                          report_.revision.empty() ? QString() : tr("Revision %1").arg(qt(report_.revision))};
        facts.removeAll({});
        return (QStringList{tr("Mullion %1").arg(MULLION_VERSION), tr("inputs %1").arg(fingerprint_.left(12))} + facts)
            .join(" · ");
    }

    void add_front() {
        if (report_.has("cover")) {
            flow_.picture(cover_picture(settings_, flow_.text_height()), 0);
        } else {
            flow_.text(report_title(settings_), Style::title);
            QStringList facts;
            for (const auto& [label, value] : cover_facts(report_)) {
                facts << label + ": " + value.simplified();
            }
            flow_.text(facts.join(" · "), Style::lead);
        }
        if (report_.has("contents")) {
            flow_.reserve_contents();
        }
        if (has_front_page()) {
            flow_.text(tr("About this report"), Style::part);
            add_about();
        }
    }

    void add_about() {
        std::vector<std::string> left_out;
        for (const ReportSection& section : report_sections) {
            if (!report_.has(section.key)) {
                left_out.push_back(lower_case(section.label));
            }
        }
        const auto names_of = [](std::vector<std::string> names, const std::vector<Place>& items) {
            for (const Place& item : items) {
                names.push_back(fmt::format("{} {}", noun_of(item.collection), in_quotes(item.name)));
            }
            return qt(listed(names, "and", 50));
        };
        std::vector<QStringList> rows{
            {tr("Program"), tr("Mullion %1, with the instruction set %2").arg(MULLION_VERSION, qt(instruction_set()))},
            {tr("Samples and seed"),
             tr("%1, unless a result names fewer; seed %2").arg(qt(count_text(settings_.samples))).arg(settings_.seed)},
            {tr("Duration"), tr("%1 min; members, glazings and profiles follow a natural fire to its end")
                                 .arg(qt(short_text(settings_.duration_min)))},
            {tr("SHA-256 of the inputs"), fingerprint_},
            {tr("Project file"), report_.has("project")
                                     ? tr("Attached to this PDF. Open the PDF in Mullion to compute it again.")
                                     : QString()},
            {tr("Left out on request"), names_of(left_out, scope_.left_out)},
            {tr("Not part of this design"), names_of({}, scope_.unused)}};
        std::erase_if(rows, [](const QStringList& row) { return row.back().isEmpty(); });
        flow_.table({{tr("Setting"), 2}, {tr("Value"), 6}}, rows);
        flow_.text(
            tr("“mullion fingerprint FILE” prints the hash of the inputs of a project file or a report. The same "
               "inputs and version "
               "give the same results on any number of cores; another instruction set may change their last digits."),
            Style::note);
    }

    void add_decision() {
        const Decision decision = decision_of(scope_);
        flow_.section(scope_.has_design() ? tr("Decision") : tr("Summary"),
                      report_.has("cover") ? Band::Break::needed : Band::Break::none);
        if (decision.verdict) {
            flow_.verdict(decision.verdict->status, qt(decision.verdict->headline), qt(decision.verdict->detail));
        }
        add_table(flow_, decision.verdicts.table, decision.verdicts.signs);
        add_table(flow_, decision.options.table, decision.options.signs);
        add_table(flow_, decision.caveats);
        std::ranges::for_each(decision.remarks, [this](const std::string& remark) { flow_.text(qt(remark)); });
        const SignedTable warnings = warnings_table(scope_.relied_on, &project_);
        flow_.text((warnings.signs.empty() ? tr("No model behind this is used outside its stated range.")
                                           : tr("Read the %1 too.")
                                                 .arg(warnings.signs.size() == 1
                                                          ? tr("warning that follows")
                                                          : tr("%1 warnings that follow").arg(warnings.signs.size()))) +
                   tr(" A calculation does not replace a classification test. The results hold only with the "
                      "assumptions that this report lists."));
        flow_.section(tr("Warnings"));
        add_table(flow_, warnings.table, warnings.signs);
    }

    void add_chapters() {
        Band::Break page_break = Band::Break::wanted;
        const auto add = [&](std::initializer_list<Role> roles) {
            for (const Chapter& chapter : scope_.chapters_as(roles)) {
                flow_.section(qt(chapter.title()), std::exchange(page_break, Band::Break::none));
                add_evidence(flow_, chapter);
            }
        };
        add({Role::judged, Role::study});
        flow_.section(tr("The options compared"));
        add_options(flow_, scope_);
        add({Role::supporting});
        const std::vector<Chapter> shown = scope_.chapters_as({Role::supporting, Role::study});
        for (const Kind& kind : kinds()) {
            const auto is_of_kind = [&](const Chapter& chapter) { return chapter.item.collection == kind.collection; };
            const bool shows_all =
                std::ranges::count_if(shown, is_of_kind) == std::ssize(names_in(project_, kind.collection));
            if (const std::optional<Chart> comparison = kind.comparison != nullptr && shows_all && report_.has("charts")
                                                            ? kind.comparison(scope_.results)
                                                            : std::nullopt) {
                flow_.section(tr("The %1 compared").arg(tr_core(kind.heading).toLower()));
                add_chart(flow_, *comparison);
            }
        }
        if (!scope_.has_design()) {
            flow_.section(tr("Parts and materials"));
            add_ingredients(flow_, scope_);
        }
    }

    void add_assumptions() {
        flow_.section(tr("Assumptions"));
        add_table(flow_, assumptions_table(scope_.relied_on));
        if (!settings_.notes.empty()) {
            flow_.text(tr("The author's notes"), Style::subheading);
            flow_.text(qt(settings_.notes));
        }
    }

    ReportScope scope_;
    const Project& project_;
    const Settings& settings_;
    const ReportSettings& report_;
    PageFlow flow_;
    QString fingerprint_ = fingerprint_of(project_);
};

} // namespace

Pages report_pages(const Results& results) {
    if (!results.is_complete()) {
        throw std::logic_error("a report needs final results");
    }
    return Report(results).pages();
}

QString fingerprint_of(const Project& project) {
    Project bare = bare_inputs_of(project);
    bare.settings.notation = {};
    return QCryptographicHash::hash(QByteArray::fromStdString(write_project(bare)), QCryptographicHash::Sha256).toHex();
}

} // namespace mullion::ui
