#include "tests/ui/window_fixture.h"
#include "ui/report/page_preview.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QToolButton>

namespace mullion::ui::test {

TEST_F(Window, TheReportIsPreviewedAsItIsChosenAndSavedWithItsLogo) {
    open_example("steel-beam");
    key(Qt::Key_P, Qt::ControlModifier);
    auto& preview = find<PagePreview>();
    const std::size_t pages = preview.page_count();
    auto& charts = find<QCheckBox>("Charts");
    QTest::mouseClick(&charts, Qt::LeftButton, {}, {8, charts.height() / 2});
    auto& client = find<QLineEdit>("Client", preview.window());
    QTest::keyClicks(&client, "A client\r");
    for (const char* name : {"Title", "Job number", "Address", "Revision"}) {
        auto& line = find<QLineEdit>(name, preview.window());
        line.selectAll();
        QTest::keyClicks(&line, QString("<b>My %1\r").arg(name));
    }
    settle();
    EXPECT_THAT(preview.page_count(), testing::AllOf(testing::Gt(3), testing::Lt(pages)));

    const QString logo = folder.filePath("logo.png");
    write_file(logo, "no picture");
    answer_file_dialog(logo);
    QTest::mouseClick(&find<QPushButton>("Add a logo…"), Qt::LeftButton);
    EXPECT_EQ(project().settings.report.logo, "");
    QImage(3000, 500, QImage::Format_Mono).save(logo);
    answer_file_dialog(logo);
    QTest::mouseClick(&find<QPushButton>("Add a logo…"), Qt::LeftButton);
    settle();

    const QString path = folder.filePath("report.pdf");
    answer_file_dialog(path);
    QTest::mouseClick(&find<QPushButton>("Save as PDF…"), Qt::LeftButton);
    EXPECT_THAT(poppler("pdftotext", {path, "-"}),
                testing::AllOf(HasSubstr("A client"), HasSubstr("<b>My Title"), HasSubstr("<b>My Job number"),
                               HasSubstr("<b>My Address"), HasSubstr("<b>My Revision"),
                               testing::Not(HasSubstr("Reliability index against"))));
    EXPECT_TRUE(std::ranges::any_of(preview.window()->findChildren<QLabel*>(),
                                    [](const QLabel* label) { return label->text().startsWith("Written"); }));
    EXPECT_THAT(poppler("pdfimages", {"-list", path}), testing::ContainsRegex(" 720 +120 "));
}

TEST_F(Window, ThePreviewZoomsAboutItsMiddleAndFollowsTheContents) {
    open_example("corridor-options");
    key(Qt::Key_P, Qt::ControlModifier);
    auto& preview = find<PagePreview>();
    QScrollBar& down = *preview.verticalScrollBar();
    const auto share_at_middle = [&] {
        return (down.value() + down.pageStep() / 2.0) / (down.maximum() + down.pageStep());
    };
    const double fitting = preview.zoom();
    down.setValue(down.maximum() / 3);
    const double share = share_at_middle();
    for (int press = 0; press < 3; ++press) {
        QTest::mouseClick(&find<QToolButton>("Zoom in", preview.window()), Qt::LeftButton);
    }
    EXPECT_NEAR(preview.zoom(), fitting * std::pow(1.25, 3), 1e-9);
    EXPECT_NEAR(share_at_middle(), share, 0.002);
    EXPECT_GT(preview.horizontalScrollBar()->maximum(), 0);
    QTest::mouseClick(&find<QToolButton>("Fit the width", preview.window()), Qt::LeftButton);
    EXPECT_EQ(preview.zoom(), fitting);

    // The first line of the contents leads to the third page.
    const double page_height = (down.maximum() + down.pageStep()) / static_cast<double>(preview.page_count());
    down.setValue(qRound(page_height));
    QTest::mouseClick(preview.viewport(), Qt::LeftButton, {},
                      {preview.viewport()->width() / 2, 14 + qRound(112 * fitting)});
    EXPECT_NEAR(down.value() / page_height, 2.05, 0.05);
}

} // namespace mullion::ui::test
