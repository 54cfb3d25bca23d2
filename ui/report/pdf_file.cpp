#include "ui/report/pdf_file.h"

#include <QCryptographicHash>
#include <qpdf/Pipeline.hh>
#include <qpdf/QPDF.hh>
#include <qpdf/QPDFEmbeddedFileDocumentHelper.hh>
#include <qpdf/QPDFExc.hh>
#include <qpdf/QPDFWriter.hh>

namespace mullion::ui {
namespace {

using PdfObject = QPDFObjectHandle;

constexpr const char* attachment_name = "project.mullion";
constexpr double points_per_pixel = 72.0 / 96;

class PdfEditor {
public:
    explicit PdfEditor(const QByteArray& pdf) {
        file_.processMemoryFile("report", pdf.constData(), pdf.size());
        pages_ = file_.getAllPages();
    }

    void add_bookmarks(const std::vector<PdfExtras::Bookmark>& bookmarks) {
        if (bookmarks.empty()) {
            return;
        }
        PdfObject root = file_.makeIndirectObject(PdfObject::parse("<< /Type /Outlines >>"));
        PdfObject section = root;
        for (const PdfExtras::Bookmark& bookmark : bookmarks) {
            const PdfObject entry = file_.makeIndirectObject(
                PdfObject::newDictionary({{"/Title", PdfObject::newUnicodeString(bookmark.title.toStdString())},
                                          {"/Dest", destination(bookmark.target)}}));
            append_child(bookmark.is_subordinate ? section : root, entry);
            section = bookmark.is_subordinate ? section : entry;
        }
        file_.getRoot().replaceKey("/Outlines", root);
        file_.getRoot().replaceKey("/PageMode", PdfObject::newName("/UseOutlines"));
    }

    void add_link(const PdfExtras::Link& link) {
        PdfObject annotation = PdfObject::parse("<< /Type /Annot /Subtype /Link /Border [0 0 0] >>");
        annotation.replaceKey(
            "/Rect",
            PdfObject::newFromRectangle({points_per_pixel * link.area.left(), height_at(link.page, link.area.bottom()),
                                         points_per_pixel * link.area.right(), height_at(link.page, link.area.top())}));
        annotation.replaceKey("/Dest", destination(link.target));
        PdfObject& page = pages_.at(link.page);
        if (!page.getKey("/Annots").isArray()) {
            page.replaceKey("/Annots", PdfObject::newArray());
        }
        page.getKey("/Annots").appendItem(file_.makeIndirectObject(annotation));
    }

    void attach(const QByteArray& project) {
        QPDFEFStreamObjectHelper stream = QPDFEFStreamObjectHelper::createEFStream(file_, project.toStdString());
        stream.setSubtype("application/json");
        QPDFFileSpecObjectHelper entry = QPDFFileSpecObjectHelper::createFileSpec(file_, attachment_name, stream);
        entry.setDescription("The Mullion project that this report was computed from");
        QPDFEmbeddedFileDocumentHelper(file_).replaceEmbeddedFile(attachment_name, entry);
    }

    QByteArray bytes() {
        QPDFWriter writer(file_);
        writer.setOutputMemory();
        writer.setDeterministicID(true);
        writer.setDecodeLevel(qpdf_dl_none);
        writer.write();
        const std::shared_ptr<Buffer> written = writer.getBufferSharedPointer();
        return {reinterpret_cast<const char*>(written->getBuffer()), static_cast<qsizetype>(written->getSize())};
    }

private:
    /// A PDF measures from the foot of the page.
    double height_at(std::size_t page, double y) {
        return pages_.at(page).getKey("/MediaBox").getArrayAsRectangle().ury - points_per_pixel * y;
    }

    PdfObject destination(PagePlace place) {
        constexpr double room_above = 16;
        return PdfObject::newArray({pages_.at(place.page), PdfObject::newName("/XYZ"), PdfObject::newNull(),
                                    PdfObject::newReal(height_at(place.page, place.point.y() - room_above), 1),
                                    PdfObject::newNull()});
    }

    /// The root counts the entries that show. A section's count is negative, which folds it.
    static void append_child(PdfObject parent, PdfObject child) {
        child.replaceKey("/Parent", parent);
        if (parent.hasKey("/Last")) {
            child.replaceKey("/Prev", parent.getKey("/Last"));
            parent.getKey("/Last").replaceKey("/Next", child);
        } else {
            parent.replaceKey("/First", child);
        }
        parent.replaceKey("/Last", child);
        const int count = parent.hasKey("/Count") ? parent.getKey("/Count").getIntValueAsInt() : 0;
        parent.replaceKey("/Count", PdfObject::newInteger(count + (parent.hasKey("/Parent") ? -1 : 1)));
    }

    QPDF file_;
    std::vector<PdfObject> pages_;
};

/// A small file may unpack to any size.
class BoundedText : public Pipeline {
public:
    explicit BoundedText(std::size_t most_bytes) : Pipeline("project", nullptr), most_bytes_(most_bytes) {}

    void write(const unsigned char* data, std::size_t size) override {
        if (text_.size() + size > most_bytes_) {
            throw std::runtime_error("too large");
        }
        text_.append(reinterpret_cast<const char*>(data), size);
    }
    void finish() override {}

    const std::string& text() const { return text_; }

private:
    std::size_t most_bytes_;
    std::string text_;
};

std::string attachment_of(QPDF& file, std::size_t most_bytes) {
    const std::shared_ptr<QPDFFileSpecObjectHelper> entry =
        QPDFEmbeddedFileDocumentHelper(file).getEmbeddedFile(attachment_name);
    if (entry == nullptr) {
        throw PdfError(file.anyWarnings() ? "the PDF is damaged, and no project can be found in it"
                                          : "this PDF holds no Mullion project; a report has one unless it was left "
                                            "out, or the file was printed anew");
    }
    PdfObject stream = entry->getEmbeddedFileStream();
    BoundedText unpacked(most_bytes);
    const bool is_read = stream.isStream() && stream.pipeStreamData(&unpacked, nullptr, 0, qpdf_dl_generalized, true);
    const std::string checksum = is_read ? QPDFEFStreamObjectHelper(stream).getChecksum() : "";
    if (checksum != QCryptographicHash::hash(QByteArrayView(unpacked.text()), QCryptographicHash::Md5).toStdString()) {
        throw PdfError("the project in this PDF is damaged: it does not match its checksum");
    }
    return unpacked.text();
}

} // namespace

QByteArray with_extras(const QByteArray& pdf, const PdfExtras& extras) {
    PdfEditor editor(pdf);
    editor.add_bookmarks(extras.bookmarks);
    for (const PdfExtras::Link& link : extras.links) {
        editor.add_link(link);
    }
    if (!extras.project.isEmpty()) {
        editor.attach(extras.project);
    }
    return editor.bytes();
}

bool is_pdf(std::string_view bytes) {
    return bytes.substr(0, 5) == "%PDF-";
}

std::string project_in_pdf(std::string_view bytes, std::size_t most_bytes) {
    try {
        QPDF file;
        file.setSuppressWarnings(true);
        file.processMemoryFile("report", bytes.data(), bytes.size());
        return attachment_of(file, most_bytes);
    } catch (const PdfError&) {
        throw;
    } catch (const std::exception& failure) {
        const auto* known = dynamic_cast<const QPDFExc*>(&failure);
        throw PdfError(known != nullptr && known->getErrorCode() == qpdf_e_password
                           ? "the PDF is locked with a password, so its project cannot be read"
                           : "the PDF is damaged, and no project can be found in it");
    }
}

} // namespace mullion::ui
