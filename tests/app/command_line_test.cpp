#include "app/export/table_csv.h"
#include "tests/app/program.h"

#include <QFile>
#include <QImage>
#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

const QByteArray lecture = "A = [3 2; 2 6]\nb = [2; -8]\nstart: (-2, -2)\n";
const QByteArray walls = "minimize x1^2 + 4x2^2 - 8x1 - 16x2\nsubject to\n3x1 - 2x2 >= 6\n3x1 + 2x2 <= 15\n"
                         "x1, x2 >= 0\nstart: (3, 0)\n";

Answer solveAs(const char* format, const QByteArray& problem) {
    return zigzag({"solve", "-", "--format", format}, problem);
}

TEST(CommandLine, JsonHoldsEachPointAndTheStepFromIt) {
    const Answer answer = solveAs("json", "title: \"A\" \\ κ\n" + lecture);
    EXPECT_EQ(answer.status, 0);
    EXPECT_EQ(answer.error, "");
    const QJsonDocument json = answer.json();
    EXPECT_TRUE(json["title"].toString().endsWith("\" \\ κ"));
    const QJsonValue run = json["runs"][1];
    EXPECT_EQ(run["method"], "conjugate-gradient");
    EXPECT_EQ(run["label"], "Conjugate gradients");
    EXPECT_EQ(run["x"], (QJsonArray{2, -2}));
    EXPECT_EQ(run["iterates"][0]["alpha"], 13.0 / 75);
    EXPECT_EQ(run["iterates"][0]["exact"]["beta"], "784/5625");
    EXPECT_TRUE(run["iterates"][1]["beta"].isUndefined());
    EXPECT_TRUE(run["iterates"][2]["alpha"].isUndefined());
}

TEST(CommandLine, JsonOfTheReducedGradientHasBasesAndMultipliers) {
    const QJsonValue run = solveAs("json", walls).json()["runs"][0];
    const QJsonValue first = run["iterates"][0];
    EXPECT_EQ(first["slack"], (QJsonArray{3, 6}));
    EXPECT_EQ(first["basis"], (QJsonArray{"x3", "x4"}));
    EXPECT_EQ(first["leaves"], "x3");
    EXPECT_EQ(first["enters"], "x1");
    EXPECT_EQ(run["active"],
              (QJsonArray{QJsonObject{{"constraint", "3x₁ + 2x₂ ≤ 15"}, {"row", 2}, {"multiplier", 0.2}}}));
}

TEST(CommandLine, ARunThatFailsStillGivesCompleteOutput) {
    const Answer answer =
        solveAs("json", "minimize x^4 + y^4\nstart: (3, 0)\nstep-size: 1\nmethods: steepest-descent");
    EXPECT_EQ(answer.status, 1);
    EXPECT_EQ(answer.json()["runs"][0]["status"], "diverged");
    EXPECT_FALSE(answer.out.contains("-0,") || answer.out.contains("-0]"));
}

TEST(CommandLine, OutcomesSayWhyAndWhatToTry) {
    const std::vector<std::pair<QByteArray, QString>> cases{
        {"A = [4 1; 1 3]\nb = [5; 4]\nstop: relative-step < 0.1",
         "Converged in 3 steps: the relative step 0.006"},
        {"A = [2]\nb = [1]", "Converged in 1 step: the residual is exactly zero."},
        {"A = [2]\nb = [0]", "No step is needed"},
        {lecture + "max-iterations: 1", "‖r‖/‖r₀‖ = 0.373 is not below 10⁻⁶."},
        {lecture + "step-size: 0.3", "must be below 2/λₘₐₓ = 0.2857, and this one is 0.3."},
        {"A = [1 0; 0 -1]\nb = [1; 1]", "dᵀAd = 0 for d = (1, 1)"},
        {"maximize x^2\nstart: (1)", "f rises without limit"},
        {"minimize x^2 - y^2\nstart: (1, 0)", "a saddle, not a minimum: f falls along (0, 1)"},
        {walls, "This is the minimum."},
        {"minimize ||x||_1\nstart: (1, 2)", "f may have a kink here"},
        {"minimize x1 + x2\nsubject to ||x|| <= 1", "This is the minimum."},
        {"minimize -x^2\nsubject to\n0 <= x <= 2\nstart: (1)", "This is a local minimum"},
        {"minimize x^2 + y^2\nsubject to\nx + y/3 <= 1\nx + y/3 >= 2.5",
         "no point meets x + (1/3)y ≤ 1 and x + (1/3)y ≥ 2.5 together."}};
    for (const auto& [problem, words] : cases) {
        const QString message = solveAs("json", problem).json()["runs"][0]["message"].toString();
        EXPECT_TRUE(message.contains(words)) << message.toStdString();
    }
}

TEST(CommandLine, ARegionThatIsNotConvexIsNotBlamedOnF) {
    const QString text = zigzag({"solve", "-"}, "minimize x\nsubject to x^2 + y^2 = 25\nstart: (4, 3)").out;
    EXPECT_TRUE(text.contains("The problem is not known to be convex")) << text.toStdString();
}

TEST(CommandLine, TextIsAlignedAndElidesLongRuns) {
    const QString text = zigzag({"solve", "-"}, lecture + "stop: residual < 1e-12").out;
    EXPECT_TRUE(text.contains("A is symmetric and positive definite.\n  Leading minors: 3, 14\n"));
    EXPECT_TRUE(text.contains("  1  2/25  −46/75  −302/75  75/182  "));
    EXPECT_TRUE(text.contains("⋮"));
    EXPECT_LT(text.count('\n'), 45);
}

TEST(CommandLine, WritesTheWorkingAsTextOrLatex) {
    const Answer text = zigzag({"solve", "-", "--steps"}, lecture);
    EXPECT_EQ(text.status, 0);
    EXPECT_TRUE(text.out.contains("208/1200 = 13/75"));
    EXPECT_TRUE(solveAs("latex", lecture).out.contains("\\frac{208}{1200}=\\frac{13}{75}"));
    EXPECT_EQ(zigzag({"solve", "-", "--steps", "--format", "json"}, lecture).status, 2);
    EXPECT_TRUE(
        zigzag({"export", "-", "-o", "a.png", "--view", "side"}, lecture).error.contains("--view must be"));
}

TEST(CommandLine, CsvIsOneTableForAllRuns) {
    const QStringList lines = solveAs("csv", lecture).out.trimmed().split('\n');
    EXPECT_EQ(lines.first(), "method,label,k,x1,x2,f,alpha,beta,residual_norm");
    EXPECT_EQ(lines.last(), "conjugate-gradient,Conjugate gradients,2,2,-2,-10,,,0");
    for (const QString& line : lines) {
        EXPECT_EQ(line.count(','), 8);
    }
    EXPECT_EQ(csvText("=1+1"), "'=1+1");
    EXPECT_EQ(csvText(" @a, \"b\""), "\"' @a, \"\"b\"\"\"");
}

TEST(CommandLine, ChoosesAProblemOfALecture) {
    const QByteArray text = lecture + "---\nminimize (z - 1)^2\n";
    EXPECT_EQ(zigzag({"solve", "-", "--problem", "2", "--format=json"}, text).json()["variables"],
              QJsonArray{"z"});
    EXPECT_EQ(zigzag({"solve", "-", "--problem", "3"}, text).status, 2);
}

TEST(CommandLine, BadInputIsReportedWithItsPlace) {
    const Answer answer = solveAs("json", "A = [1 0; 0 1]\nb = [1; 2]\nmethods: golden-section\n");
    EXPECT_EQ(answer.status, 2);
    EXPECT_EQ(answer.out, "");
    EXPECT_TRUE(answer.error.startsWith("<stdin>:3:10: ")) << answer.error.toStdString();
    EXPECT_TRUE(zigzag({"solve", "no such file"}).error.startsWith("no such file:1:1: "));
}

TEST(CommandLine, BadUsageIsRefused) {
    for (const char* line : {"solve",
                             "solve - -",
                             "slove -",
                             "--colour",
                             "solve - --format xml",
                             "solve - --problem 0",
                             "solve - --language xx",
                             "solve - --step 1",
                             "export -",
                             "export - -o a.bmp",
                             "export - -o a.png --step -1",
                             "export - -o a.png --size 16385x10",
                             "export - -o a.png --size 100",
                             "export - -o a.pdf --step 2..1",
                             "export - -o a.pdf --step 1..",
                             "export - -o a.png --theme blue",
                             "export - -o a.png --run 0",
                             "solve - --problem all",
                             "solve - --blackboard",
                             "export - -o a.gif --size 5000x100",
                             "export - -o a.tex --seed 1",
                             "solve - -o a.tex",
                             "exercises",
                             "exercises -o a.tex",
                             "exercises --method cg",
                             "exercises - --method cg -o a.tex",
                             "exercises --method cg -o a.pdf",
                             "exercises --method nonsense -o a.tex",
                             "exercises --method adam -o a.tex",
                             "exercises --method cg --count 0 -o a.tex",
                             "exercises --method cg --count 501 -o a.tex",
                             "exercises --method cg --seed -1 -o a.tex",
                             "exercises --method cg --variables 5 -o a.tex",
                             "exercises --method cg --step 1 -o a.tex"}) {
        const Answer answer = zigzag(QString(line).split(' '), lecture);
        EXPECT_EQ(answer.status, 2) << line;
        EXPECT_EQ(answer.out, "") << line;
        EXPECT_TRUE(answer.error.contains("--help")) << line;
    }
    EXPECT_TRUE(zigzag({"--help"}).out.contains("zigzag solve FILE"));
    EXPECT_TRUE(zigzag({"--version"}).out.startsWith("zigzag "));
}

TEST(CommandLine, ExportsAPictureWithoutADisplay) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("step one.png");
    EXPECT_EQ(zigzag({"export", "-", "-o", path, "--step", "999"}, lecture).status, 2);
    EXPECT_FALSE(QFile::exists(path));
    EXPECT_EQ(zigzag({"export", "-", "-o", path, "--step", "1", "--size", "320x200"}, lecture).status, 0);
    EXPECT_EQ(QImage(path).size(), QSize(320, 200));
    EXPECT_EQ(zigzag({"export", "-", "-o", folder.filePath("missing/a.png")}, lecture).status, 2);
}

TEST(CommandLine, ExportsEachViewThatSuitsTheProblem) {
    const QTemporaryDir folder;
    const auto exported = [&](const char* view, const QByteArray& text) {
        const QString path = folder.filePath(QString(view) + QString::number(text.size()) + ".png");
        return zigzag({"export", "-", "-o", path, "--view", view, "--size", "480x360"}, text).status == 0
                   ? QImage(path)
                   : QImage();
    };
    const QByteArray plane = "minimize x^2 + 4y^2\nstart: (4, 1)";
    const QByteArray space = "minimize x^2 + 4y^2 + 9z^2\nstart: (4, 1, 1)";
    for (const auto& [other, text] : {std::pair("surface", plane), std::pair("slice", space)}) {
        const QImage levels = exported("levels", text);
        const QImage picture = exported(other, text);
        EXPECT_FALSE(levels.isNull() || picture.isNull());
        EXPECT_NE(picture, levels);
    }
    EXPECT_TRUE(exported("surface", space).isNull());
}

#ifdef Q_OS_LINUX
TEST(CommandLine, WithoutADisplayItPointsToTheOtherCommands) {
    const Answer answer = zigzag({});
    EXPECT_EQ(answer.status, 2);
    EXPECT_TRUE(answer.error.contains("zigzag solve") && answer.error.contains("zigzag export"));
}

TEST(CommandLine, NoticesAFullDisk) {
    EXPECT_EQ(zigzag({"solve", "-"}, lecture, "/dev/full").status, 2);
}
#endif

TEST(StartNote, NamesTheRunsThatMoveWhenOthersStay) {
    const QByteArray problem = "minimize x^2 + 2y^2\nsubject to x + y >= 3\nmethods: ";
    EXPECT_TRUE(
        zigzag({"solve", "-"}, problem + "penalty, barrier").out.contains("Barrier method: The start"));
    EXPECT_TRUE(zigzag({"solve", "-"}, problem + "barrier").out.contains("Note: The start"));
}

} // namespace
} // namespace zigzag
