#include "app/typeset/formula_list.h"
#include "app/typeset/line_breaks.h"
#include "app/words/plain_text.h"
#include "core/formula/problem_formulas.h"
#include "core/language/reading/reader.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

using namespace formula;

const TypeStyle style{20};

Problem problemOf(const std::string& text) {
    return std::get<Problem>(readProblem(text));
}

std::string textOf(const Formula& formula) {
    return plainText(formula).toStdString();
}

std::string objectiveOf(const std::string& text) {
    return textOf(objective(problemOf(text), 6));
}

double widthOf(const Formula& formula) {
    return TypesetFormula(formula, style).width();
}

/// The pixels that the formula paints, about its origin.
QRect inkOf(const TypesetFormula& formula) {
    const QPoint origin(20, 200);
    QImage image(static_cast<int>(formula.width()) + 40, static_cast<int>(formula.descent()) + 220,
                 QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    formula.paint(painter, origin, Qt::black);
    painter.end();
    QRect ink;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qGray(image.pixel(x, y)) < 200) {
                ink |= QRect(x, y, 1, 1);
            }
        }
    }
    return ink.translated(-origin);
}

Formula chainOfSums() {
    const Formula sum = row({symbol("a"), op("+"), symbol("b"), op("+"), symbol("c")});
    return row({symbol("y"), op("="), sum, op("="), sum, op("="), sum});
}

TEST(ProblemFormulas, MultipliesAQuadraticOut) {
    EXPECT_EQ(objectiveOf("A = [3 2; 2 6]\nb = [2; -8]"), "f = (3/2)x₁² + 2x₁x₂ + 3x₂² − 2x₁ + 8x₂");
    EXPECT_EQ(objectiveOf("minimize -(x - 1)^2 + y"), "f = −x² + 2x + y − 1");
    EXPECT_EQ(objectiveOf("A = [2 1; -1 2]\nb = [0; 0]"), "f = x₁² + x₂²");
    EXPECT_EQ(objectiveOf("A = [0]\nb = [0]"), "f = 0");
}

TEST(ProblemFormulas, KeepsJustTheBracketsThatAreNeeded) {
    EXPECT_EQ(objectiveOf("minimize ((1 - x))^2 + 100*(y - (x^2))^2"), "f = (1 − x)² + 100(y − x²)²");
    EXPECT_EQ(objectiveOf("minimize x^4 - (y - x) + (x*y)"), "f = x⁴ − (y − x) + xy");
    EXPECT_EQ(objectiveOf("minimize (-x)^4 + (x^2)^3 + x*(-y)"), "f = (−x)⁴ + (x²)³ + x(−y)");
    EXPECT_EQ(objectiveOf("minimize x^4*2 + sin(x)^2"), "f = x⁴ · 2 + (sin(x))²");
    EXPECT_EQ(objectiveOf("minimize (x + 1)/(y^2 + 1) + sqrt(x + 4)"), "f = (x + 1)/(y² + 1) + √(x + 4)");
}

TEST(ProblemFormulas, ElidesHugeFormulas) {
    Expression sum;
    Expression nest;
    auto total = sum.addVariable(0);
    auto inner = nest.addVariable(0);
    for (int i = 0; i < 100000; ++i) {
        total = sum.add(Operation::Subtract, total, sum.addConstant(i));
        inner = nest.add(Operation::Sin, inner);
    }
    EXPECT_EQ(textOf(expression(sum, {"x"}, 5)), "x − 0 − 1 + ⋯ − 99999");
    EXPECT_LT(textOf(expression(nest, {"x"}, 5)).size(), 100U);
    EXPECT_EQ(textOf(matrix(Matrix::Identity(200, 200), 3)), "[1 ⋯ 0; ⋮ ⋱ ⋮; 0 ⋯ 1]");
}

TEST(ProblemFormulas, WritesTheStandardForm) {
    const Problem problem =
        problemOf("minimize x1^2 + x2^2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\nx1, x2 >= 0");
    const std::vector<Formula> lines = standardFormLines(standardForm(problem), 6);
    ASSERT_EQ(lines.size(), 3U);
    EXPECT_EQ(textOf(lines[0]), "3x₁ − 2x₂ − x₃ = 6");
    EXPECT_EQ(textOf(lines[1]), "3x₁ + 2x₂ + x₄ = 15");
    EXPECT_EQ(textOf(lines[2]), "x₁, …, x₄ ≥ 0");
    EXPECT_EQ(textOf(signConditions({true, false, true, true, true}, {"x1", "x2", "x3", "x4", "x5"}, 6)),
              "x₁, x₃, x₄, x₅ ≥ 0");
}

TEST(Typeset, SpacesOperatorsAsTexDoes) {
    const double bare = widthOf(symbol("a")) + widthOf(symbol("b"));
    EXPECT_NEAR(widthOf(row({symbol("a"), op("="), symbol("b")})), bare + widthOf(op("=")) + 20 * 10.0 / 18,
                1e-9);
    EXPECT_NEAR(widthOf(row({symbol("a"), op("−"), symbol("b")})), bare + widthOf(op("−")) + 20 * 8.0 / 18,
                1e-9);
    EXPECT_NEAR(widthOf(row({op("−"), symbol("a"), symbol("b")})), bare + widthOf(op("−")), 1e-9);
}

TEST(Typeset, BracketsGrowWithTheirContent) {
    const Formula tall = fraction(fraction(symbol("a"), symbol("b")), symbol("c"));
    const QRect inside = inkOf({tall, style});
    const QRect around = inkOf({fenced(tall), style});
    EXPECT_LE(around.top(), inside.top());
    EXPECT_GT(around.bottom(), inside.bottom());
}

TEST(Typeset, BreaksAtRelationsBeforeSumsAndLinesThemUp) {
    const std::vector<Atom> atoms = setAtoms(chainOfSums(), style);
    const std::vector<LineRange> lines = breakLines(atoms, 0.55 * widthOf(chainOfSums()), style.pixelSize);
    ASSERT_EQ(lines.size(), 3U);
    for (std::size_t i = 1; i < lines.size(); ++i) {
        EXPECT_EQ(atoms[lines[i].begin].role, Atom::Role::Relation);
        EXPECT_DOUBLE_EQ(lines[i].indent, atoms[0].box.width + atoms[1].spaceBefore);
    }
}

TEST(Typeset, NeverPaintsOutsideItsExtentOrTheWidthGiven) {
    const Formula wide =
        row({symbol("f"), op("="), matrix(Matrix::Constant(3, 3, Number(-46) / 75), 3), op("+"),
             fenced(list(Vector::Constant(9, Number(3.2e-7)), 9)), root(chainOfSums()), gap(),
             words("and a few words"), sup(value(-2), symbol("k"))});
    for (const double width : {30.0, 90.0, 200.0, 500.0, 3000.0}) {
        const TypesetFormula set(wide, style, width);
        EXPECT_LE(set.width(), width);
        EXPECT_EQ(set.lineCount() == 1, width == 3000);
        const QRectF extent(0, -set.ascent(), set.width(), set.ascent() + set.descent());
        EXPECT_TRUE(extent.adjusted(-1.5, -1.5, 1.5, 1.5).contains(inkOf(set))) << width;
    }
}

TEST(Typeset, StaysTextInSvg) {
    QBuffer file;
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    QPainter painter(&svg);
    TypesetFormula(row({symbol("α"), op("="), value(Number(13) / 75)}), style)
        .paint(painter, {0, 30}, Qt::black);
    painter.end();
    for (const char* text : {">α</text>", ">13</text>", ">75</text>"}) {
        EXPECT_TRUE(file.data().contains(text)) << text;
    }
}

TEST(FormulaList, IsTallerWhenNarrowAndCanBeReadAloud) {
    FormulaList list;
    list.setEntries({{chainOfSums(), Qt::black}, {variable("x3"), Qt::black}}, {});
    EXPECT_GT(list.heightForWidth(100), list.heightForWidth(1000));
    EXPECT_EQ(list.accessibleDescription(), "y = a + b + c = a + b + c = a + b + c\nx₃");
}

} // namespace
} // namespace zigzag
