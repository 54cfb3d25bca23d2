#include "tests/ui/window_fixture.h"
#include "ui/style/theme.h"
#include "ui/window/notice_bar.h"

#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>
#include <QWindow>

namespace mullion::ui::test {
namespace {

using Charts = Window;

QStringList labels_of(const Scale& scale, int most) {
    QStringList labels;
    std::ranges::for_each(scale.ticks(most), [&](const Scale::Tick& tick) { labels << tick.label; });
    return labels;
}

int curve_pixels(ChartView& view) {
    const QImage image = view.grab().toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += image.pixelColor(x, y) == theme().series[0] ? 1 : 0;
        }
    }
    return count;
}

} // namespace

TEST(Scale, TicksAreRoundAndShort) {
    EXPECT_EQ(labels_of(scale_for({}, {0.13, 0.87}, false, 5), 5).join(' '), "0.0 0.2 0.4 0.6 0.8 1.0");
    EXPECT_EQ(labels_of(scale_for({.min = 0}, {1.4e-9}, false, 3), 3).join('|'), "0|5 × 10⁻¹⁰|1 × 10⁻⁹|1.5 × 10⁻⁹");
    EXPECT_EQ(labels_of(scale_for({}, {0, 3e-18, 1e-13}, true, 9), 9).join(' '), "10⁻¹⁸ 10⁻¹⁷ 10⁻¹⁶ 10⁻¹⁵ 10⁻¹⁴ 10⁻¹³");
    for (const std::vector<double>& values : {std::vector<double>(), {0.0}, {5.0, 5.0}, {std::nan("")}}) {
        for (const bool logarithmic : {false, true}) {
            const Scale scale = scale_for({}, values, logarithmic, 5);
            EXPECT_GT(scale.high, scale.low);
            EXPECT_GE(scale.ticks(5).size(), 2U);
        }
    }
}

TEST(Plot, ALineOfManyPointsHasNoSeams) {
    Series level;
    for (int point = 0; point <= 240; ++point) {
        level.x.push_back(point);
        level.y.push_back(0.55);
    }
    ChartView view;
    view.resize(700, 300);
    view.show();
    view.show_chart({.y = {.min = 0, .max = 1}, .series = {level}});
    const QImage image = view.grab().toImage();
    const QPoint first = view.pixel_of(10, 0.55).toPoint();
    int pale = 0;
    for (int x = first.x(); x < view.pixel_of(230, 0.55).x(); ++x) {
        pale += image.pixelColor(x, first.y()).lightness() > theme().series[0].lightness() + 10 ? 1 : 0;
    }
    EXPECT_EQ(pale, 0);
}

TEST(Plot, CurveGridAndLabelsAgreeAtEverySizeAndScale) {
    ChartView view;
    view.show();
    for (const double top : {1.0, 1e-13, 1e-18}) {
        for (const QSize size : {QSize(400, 200), QSize(800, 500), QSize(500, 300)}) {
            view.show_chart({.x = {.min = 0, .max = 100},
                             .y = {.min = 0, .max = top},
                             .series = {{.x = {0, 100}, .y = {0.3 * top, 0.9 * top}}}});
            view.resize(size);
            const QImage image = view.grab().toImage();
            const auto darkest_near = [&](double x, double y) {
                const QPoint at = view.pixel_of(x, y * top).toPoint();
                return std::min({image.pixelColor(at).lightness(), image.pixelColor(at - QPoint(1, 1)).lightness(),
                                 image.pixelColor(at + QPoint(1, 1)).lightness()});
            };
            EXPECT_LT(darkest_near(85, 0.81), 150);
            EXPECT_EQ(darkest_near(100, 0.13), theme().grid.lightness());
            EXPECT_EQ(darkest_near(93, 0.13), 255);
        }
    }
}

TEST_F(Charts, ALogScaleKeepsACurveThatStartsAtZero) {
    open_example("office");
    show_page({Collection::diagrams, "corridor wall"});
    show_tab("Failure");
    auto& view = find<ChartView>();
    ASSERT_TRUE(view.is_logarithmic());
    ASSERT_EQ(view.chart().series.front().y.front(), 0);
    EXPECT_GT(curve_pixels(view), 150);
    click(at(find<QToolButton>("Logarithmic scale")));
    EXPECT_EQ(view.y_scale(), (Scale{0, 1}));
}

TEST_F(Charts, ZoomAndPinnedCurvesSurviveAnUpdate) {
    open_example("steel-beam");
    show_page({Collection::members, "IPE300"});
    auto& view = find<ChartView>();
    drag(at(view, view.pixel_of(500, 6).toPoint()), at(view, view.pixel_of(750, 0).toPoint()));
    const Scale zoomed = view.x_scale();
    EXPECT_NEAR(zoomed.low, 500, 3);
    key(Qt::Key_P);
    enter(field("/members/IPE300/span_m"), "7");
    settle();
    EXPECT_EQ(view.x_scale(), zoomed);
    EXPECT_GT(view.pinned().at(0).y.front(), view.chart().series.front().y.front());
    double_click(at(view));
    EXPECT_EQ(view.x_scale().low, 0);
}

TEST_F(Charts, HoverReadsOutAndExportWritesTheNumbers) {
    open_example("steel-beam");
    show_page({Collection::members, "IPE300"});
    auto& view = find<ChartView>();
    QTest::mouseMove(window.windowHandle(), at(view, view.pixel_of(600, 3).toPoint()));
    EXPECT_EQ(view.read_out().join("; ").toStdString(),
              "Normal method: 4.51 at 600 °C; Lognormal method: 4.16 at 600 °C; FORM: 5.78 at 600 °C");
    answer_menu("Export as CSV…");
    answer_file_dialog(folder.filePath("beta"));
    click(at(find<QToolButton>("Copy or export")));
    EXPECT_THAT(contents_of(folder.filePath("beta.csv")).toStdString(), HasSubstr("\r\n600,4.5126"));
    EXPECT_THAT(view.picture({600, 400}).svg().toStdString(),
                testing::AllOf(HasSubstr("Steel temperature"), testing::Not(HasSubstr("<image"))));
}

TEST_F(Charts, TheLegendNamesCurvesThatLieUnderOthersOrOutOfView) {
    const auto level = [](const char* label, double y) { return Series{label, {0, 5, 10}, {y, y, y}}; };
    const QByteArray svg = printed_chart({.y = Axis{.min = 0.8, .max = 1},
                                          .series = {level("one", 0.2),
                                                     level("two", 0.9),
                                                     level("three", 0.9999),
                                                     level("four", 1),
                                                     {"five", {0, 10}, {1, 0.9}}}},
                                         {600, 250})
                               .svg();
    for (const char* entry : {">one, below the chart<", ">two<", ">three ≈ four<", ">five<"}) {
        EXPECT_TRUE(svg.contains(entry)) << entry;
    }
}

TEST_F(Charts, ACurveThatStaysAtZeroIsNotHiddenByTheAxis) {
    const QImage image =
        printed_chart({.y = Axis{.min = 0, .max = 1}, .series = {{"none", {0, 10}, {0, 0}}}}, {400, 200}).image();
    int in_colour = 0;
    for (int y = 0; y < image.height(); ++y) {
        in_colour += image.pixelColor(image.width() / 2 + 9, y) == Theme::light().series[0] ? 1 : 0;
    }
    EXPECT_GE(in_colour, 2);
}

TEST_F(Charts, LabelsOfCrowdedMarkersDoNotCollide) {
    Chart chart{.y = Axis{.min = 0, .max = 1000}, .series = {{"glass", {0, 10}, {20, 900}}}};
    for (int crack = 1; crack <= 10; ++crack) {
        chart.markers.push_back({false, 100.0 + 12 * crack, "Crack " + std::to_string(crack)});
    }
    std::vector<QRectF> boxes;
    const QString svg = printed_chart(chart, {420, 200}).svg();
    for (const QRegularExpressionMatch& label :
         QRegularExpression(R"re(<text[^>]* x="([\d.]+)" y="([\d.]+)"[^>]*>(Crack \d+)<)re").globalMatch(svg)) {
        const QRectF box(label.captured(1).toDouble(), label.captured(2).toDouble(),
                         QFontMetricsF(font_of(11)).horizontalAdvance(label.captured(3)), 11);
        EXPECT_TRUE(std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(box); }))
            << label.captured(3).toStdString();
        boxes.push_back(box);
    }
    EXPECT_EQ(boxes.size(), 10);
}

TEST_F(Charts, NoMessageCoversAChartAndAShortOneMovesNothing) {
    open_example("steel-beam");
    show_page({Collection::members, "IPE300"});
    const auto box_of = [this](const QWidget& widget) { return QRect(widget.mapTo(&window, QPoint()), widget.size()); };
    const QRect before = box_of(find<ChartView>());
    for (const int words : {3, 150}) {
        emit document().notice(QString("word ").repeated(words), Severity::error);
        settle();
        EXPECT_FALSE(box_of(find<NoticeBar>()).intersects(box_of(find<ChartView>())));
        EXPECT_TRUE(window.rect().contains(box_of(find<NoticeBar>())));
        EXPECT_EQ(box_of(find<ChartView>()) == before, words == 3);
    }
    click(at(find<QToolButton>("Close this message")));
    settle();
    EXPECT_EQ(box_of(find<ChartView>()), before);
}

} // namespace mullion::ui::test
