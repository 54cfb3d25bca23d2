#include "core/profile/dxf_import.h"
#include "core/profile/outline.h"
#include "tests/core/drawings.h"
#include "tests/core/profiles.h"

#include <numbers>
#include <random>

namespace mullion::test {
namespace {

using testing::HasSubstr;

std::vector<Region> outlines_in(const std::string& drawing) {
    return profile::import_dxf(drawing, {"aluminium", "gypsum_board"}).regions;
}

double area_drawn(const std::string& drawing) {
    double area_mm2 = 0;
    for (const Region& region : outlines_in(drawing)) {
        area_mm2 += (region.material == air ? -1 : 1) * profile::area_of(region.corners());
    }
    return area_mm2;
}

std::string dxf_refusal(const std::string& drawing) {
    try {
        outlines_in(drawing);
    } catch (const FormatError& fault) {
        return fault.what();
    }
    return "";
}

std::string dxf_line(int x1, int y1, int x2, int y2) {
    return "0 LINE 8 0 10 " + std::to_string(x1) + " 20 " + std::to_string(y1) + " 11 " + std::to_string(x2) + " 21 " +
           std::to_string(y2) + ' ';
}

TEST(Dxf, AnOutlineInsideAnotherIsAHoleAndALayerNamesItsMaterial) {
    const std::vector<Region> regions = outlines_in(
        dxf_of(dxf_box(102, 52, 18, 46, "GYPSUM_BOARD") + dxf_box(102, 52, 18, 46) + dxf_box(100, 50, 22, 50)));
    ASSERT_EQ(regions.size(), 3);
    EXPECT_EQ(regions[0].material, "aluminium");
    EXPECT_EQ(regions[1].material, air);
    EXPECT_EQ(regions[2].material, "gypsum_board");
    EXPECT_EQ(profile::bounds_of(regions).low, Corner());
}

TEST(Dxf, LinesArcsAndBulgesCloseInAnyOrderAndDirection) {
    const auto half_disc = within_share(20 * 20 + std::numbers::pi * 100 / 2, 0.005);
    EXPECT_THAT(area_drawn(dxf_of(dxf_line(0, 20, 0, 0) + "0 ARC 8 0 10 20 20 10 40 10 50 270 51 90 " +
                                  dxf_line(0, 20, 20, 20) + dxf_line(0, 0, 20, 0) + dxf_line(20, 0, 0, 0))),
                half_disc);
    EXPECT_THAT(area_drawn(dxf_of("0 LWPOLYLINE 8 0 90 4 70 1 10 0 20 0 10 20 20 0 42 1 10 20 20 20 10 0 20 20 ")),
                half_disc);
    EXPECT_THAT(area_drawn(dxf_of("0 POLYLINE 8 0 66 1 70 1 0 VERTEX 8 0 10 0 20 0 0 VERTEX 8 0 10 20 20 0 42 1 0 "
                                  "VERTEX 8 0 10 20 20 20 0 VERTEX 8 0 10 0 20 20 0 SEQEND ")),
                half_disc);
    EXPECT_THAT(area_drawn(dxf_of("0 CIRCLE 8 0 10 5 20 5 40 20 ")), within_share(std::numbers::pi * 400, 0.015));
}

TEST(Dxf, BlocksAreMovedScaledAndTurned) {
    const profile::Bounds box = profile::bounds_of(
        outlines_in(dxf_of("0 INSERT 8 0 2 tube 10 500 20 0 41 2 42 1 50 90 0 INSERT 8 0 2 tube 10 500 20 0 ",
                           "0 BLOCK 8 0 2 tube 70 0 10 1 20 1 " + dxf_box(1, 1, 30, 10) + "0 ENDBLK ")));
    EXPECT_NEAR(box.width(), 10 + 30, 1e-6);
    EXPECT_NEAR(box.height(), 60, 1e-6);
}

TEST(Dxf, InchesAreConvertedAndAGuessOfTheUnitIsSaid) {
    EXPECT_NEAR(area_drawn(dxf_of(dxf_box(0, 0, 2, 1), "", 1)), 2 * 25.4 * 25.4, 1e-6);
    EXPECT_THAT(profile::import_dxf(dxf_of(dxf_box(0, 0, 2, 1), "", 0), {}).notes,
                testing::Contains(HasSubstr("inches are assumed")));
    EXPECT_THAT(profile::import_dxf(dxf_of(dxf_box(0, 0, 50, 20), "", 0), {}).notes,
                testing::Contains(HasSubstr("mm are assumed")));
}

TEST(Dxf, WindowsLineEndsAByteOrderMarkAndTextChangeNothing) {
    const std::string drawing = dxf_of(dxf_box(0, 0, 50, 20) + "0 TEXT 8 notes 10 900 20 900 40 3 1 mullion ");
    EXPECT_EQ(area_drawn(drawing), 1000);
    EXPECT_EQ(area_drawn(replaced(drawing, "\n", "\r\n  ")), 1000);
    EXPECT_EQ(area_drawn("\xEF\xBB\xBF" + drawing), 1000);
    EXPECT_EQ(area_drawn("999\nmade by a program\n" + drawing), 1000);
}

TEST(Dxf, EachFaultIsNamedWithItsPlace) {
    const std::string box = dxf_box(0, 0, 50, 20);
    for (const auto& [drawing, message] : std::vector<std::pair<std::string, const char*>>{
             {dxf_of(dxf_line(0, 0, 30, 0) + dxf_line(30, 0, 30, 20)), "is open at x = 30, y = 20 mm"},
             {dxf_of(box + dxf_line(2, 2, 9, 2)), "is open at x = 9, y = 2 mm"},
             {dxf_of("0 LWPOLYLINE 8 0 90 4 70 1 10 0 20 0 10 20 20 20 10 20 20 0 10 0 20 20 "),
              "crosses itself at x = 10, y = 10 mm"},
             {dxf_of(dxf_box(0, 0, 78, 50), "", 6), "78000 × 50000 mm, and 2000 mm is the most"},
             {dxf_of("0 LWPOLYLINE 8 0 90 900000000 70 1 10 0 20 0 "), "declares 900000000 corners"},
             {dxf_of("0 LINE 8 0 10 abc "), "line 26: expected a number, found “abc”"},
             {dxf_of(box + "0 SPLINE 8 curves 10 0 20 0 "), "“curves” has a spline"},
             {dxf_of("0 INSERT 8 0 2 gone 10 0 20 0 "), "“gone” is used but not defined"},
             {dxf_of("0 INSERT 8 0 2 b 10 0 20 0 ", "0 BLOCK 8 0 2 b 0 INSERT 8 0 2 b 10 0 20 0 0 ENDBLK "),
              "lies inside itself"},
             {dxf_of("0 INSERT 8 0 2 b 70 30000 71 30000 ", "0 BLOCK 8 0 2 b " + box + "0 ENDBLK "),
              "more than 200,000 points"},
             {dxf_of("0 INSERT 8 0 2 b 70 65536 71 65536 ", "0 BLOCK 8 0 2 b " + box + "0 ENDBLK "),
              "more than 200,000 points"}, // The product does not fit 32 bits.
             {dxf_of(""), "no closed outline"},
             {dxf_of(box).substr(0, 150), "stops before its end"},
             {"AutoCAD Binary DXF", "save it as ASCII DXF"}}) {
        EXPECT_THAT(dxf_refusal(drawing), HasSubstr(message));
    }
}

TEST(Dxf, ADamagedDrawingIsReadOrRefused) {
    const std::string whole =
        dxf_of(dxf_box(0, 0, 50, 20) + "0 INSERT 8 0 2 b 10 60 20 0 50 30 0 CIRCLE 8 0 10 9 20 9 40 4 ",
               "0 BLOCK 8 0 2 b " + dxf_box(0, 0, 5, 5) + "0 ENDBLK ");
    std::mt19937 random(5);
    int refused = 0;
    for (int round = 0; round < 2000; ++round) {
        std::string damaged = whole;
        damaged[random() % damaged.size()] = "0129-e.\nX"[random() % 9];
        refused += dxf_refusal(damaged).empty() ? 0 : 1;
    }
    EXPECT_GT(refused, 0);
    EXPECT_LT(refused, 2000);
}

} // namespace
} // namespace mullion::test
