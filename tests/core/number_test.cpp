#include "core/math/vector.h"

#include <gtest/gtest.h>

#include <cmath>

namespace zigzag {
namespace {

Number decimal(std::string_view text) {
    return Number::fromDecimal(text).value();
}

TEST(Number, DecimalsAreExact) {
    EXPECT_EQ(decimal("0.1").toString(), "1/10");
    EXPECT_EQ(decimal("0.1").toDouble(), 0.1);
    EXPECT_EQ((decimal("0.1") + decimal("0.2")).toString(), "3/10");
    EXPECT_EQ(decimal("-2.50e2").toString(), "-250");
    EXPECT_EQ(decimal("010").toString(), "10");
    EXPECT_EQ(decimal("0.000").toString(), "0");
}

TEST(Number, RefusesWhatIsNoDecimalOrTooLarge) {
    for (const char* text : {"", ".", "1.2.3", "1e", "e5", "1,5", "1e309", "1e99999999999999999999"}) {
        EXPECT_FALSE(Number::fromDecimal(text)) << text;
    }
}

TEST(Number, RoundsToTheNearestDouble) {
    EXPECT_EQ(decimal("3e150").toDouble(), 3e150);
    EXPECT_EQ(decimal("1.2345678901234567890123e-30").toDouble(), 1.2345678901234567890123e-30);
    EXPECT_EQ(decimal("9007199254740993").toDouble(), 9007199254740992.0);
}

TEST(Number, BecomesADoublePastAHundredDigits) {
    EXPECT_TRUE(pow(Number(1) / 10, 99).isExact());
    EXPECT_FALSE(pow(Number(1) / 10, 101).isExact());
    EXPECT_FALSE((Number(1) + Number(0.5)).isExact());
}

TEST(Number, StaysExactBeyondTheWholeNumbersOfADouble) {
    const Number large = pow(Number(2), 53);
    EXPECT_EQ((large + 1).toString(), "9007199254740993");
    EXPECT_LT(large, large + 1);
    EXPECT_EQ(((large + 1) - large).toString(), "1");
}

TEST(Number, RootsAreExactWhereTheyCanBe) {
    EXPECT_EQ(sqrt(Number(9) / 4).toString(), "3/2");
    EXPECT_FALSE(sqrt(Number(2)).isExact());
    EXPECT_TRUE(std::isnan(sqrt(Number(-1)).toDouble()));
}

TEST(Number, DivisionByZeroIsNotFinite) {
    EXPECT_FALSE((Number(1) / 0).isFinite());
    EXPECT_FALSE(pow(Number(0), -1).isFinite());
}

TEST(Vector, NormSurvivesExtremeScales) {
    for (const double scale : {1e-200, 1.0, 1e200}) {
        EXPECT_DOUBLE_EQ(norm(inexactVector(Eigen::Vector2d(3 * scale, 4 * scale))), 5 * scale);
    }
}

} // namespace
} // namespace zigzag
