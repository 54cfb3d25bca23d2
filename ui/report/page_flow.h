#pragma once

#include "core/study/result.h"
#include "ui/report/pages.h"
#include "ui/style/paragraph.h"

namespace mullion::ui {

/// Turns headings, text, equations, tables and pictures into bands.
class PageFlow {
public:
    explicit PageFlow(PaperSize paper) : text_height_(text_height_of(paper)) {}

    double text_height() const { return text_height_; }

    /// Each heading appears only once something follows it. A section has a number and an appendix a letter; the
    /// contents list both. A part of either has only a bookmark.
    void section(const QString& title, Band::Break page_break = Band::Break::none);
    void appendix(const QString& title);
    void part(const QString& title);

    /// Keeps all since the last heading on one page, if it fits on one.
    void keep_section_whole();

    enum class Style : std::uint8_t { title, heading, part, subheading, lead, body, note };
    /// The first five styles stay with what follows them.
    void text(const QString& words, Style style = Style::body, Paragraph::Symbols symbols = Paragraph::Symbols::plain);
    void verdict(Status status, const QString& headline, const QString& detail);
    /// Numbered, with its caption under it.
    void figure(const Picture& picture, const QString& caption);
    void picture(const Picture& picture, double space_above);
    void worked_lines(const std::vector<WorkedLine>& lines);

    struct Column {
        QString title;
        double share = 1;
        bool numeric = false;
        Paragraph::Symbols symbols = Paragraph::Symbols::plain;
    };
    /// Breaks across pages, and repeats its header. `signs` puts a verdict's sign in front of each row.
    void table(const std::vector<Column>& columns, const std::vector<QStringList>& rows,
               const std::vector<Status>& signs = {});

    /// The contents go here, once all sections are known.
    void reserve_contents() { contents_at_ = bands_.size(); }
    Pages pages(Margins margins) &&;

private:
    void add_row(const std::vector<Column>& columns, const QStringList& cells, std::optional<std::size_t> header,
                 std::optional<Status> sign, double indent);
    void insert_contents(std::size_t place);
    void add(Band band);
    void add_heading(const QString& title, Style style, Band::Break page_break);
    void add_waiting_headings();

    struct Waiting {
        QString title;
        Band::Break page_break = Band::Break::none;
        bool is_appendix = false;
    };

    double text_height_;
    std::vector<Band> bands_;
    std::optional<std::size_t> contents_at_;
    std::optional<Waiting> waiting_section_;
    std::optional<QString> waiting_part_;
    int sections_ = 0;
    int appendices_ = 0;
    int figures_ = 0;
};

} // namespace mullion::ui
