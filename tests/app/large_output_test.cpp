#include "tests/app/program.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace zigzag {
namespace {

const QByteArray grid = "A = poisson2d(20)\nb = A*ones\n";

Answer reportAs(const char* format, const QByteArray& problem) {
    return zigzag({"solve", "-", "--format", format}, problem);
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

TEST(LargeOutput, JsonHasScalarsForEachStepAndTheWholeLastPoint) {
    const Answer answer = reportAs("json", grid);
    EXPECT_EQ(answer.status, 0);
    EXPECT_EQ(answer.error, "");
    const QJsonDocument json = answer.json();
    EXPECT_EQ(json["variables"], QJsonArray());
    EXPECT_EQ(json["unknowns"], 400);
    EXPECT_EQ(json["non_zeros"], 5 * 400 - 4 * 20);
    EXPECT_NEAR(json["spectrum"]["smallest"].toDouble(), 4 - 4 * std::cos(std::numbers::pi / 21), 1e-12);
    EXPECT_EQ(json["spectrum"]["estimated"], false);
    const QJsonValue run = json["runs"][0];
    const QJsonArray x = run["x"].toArray();
    ASSERT_EQ(x.size(), 400);
    for (const auto& entry : x) {
        EXPECT_NEAR(entry.toDouble(), 1, 1e-4);
    }
    const QJsonObject first = run["iterates"][0].toObject();
    EXPECT_EQ(first["error"], 20);
    for (const char* key : {"f", "residual_norm", "alpha", "beta"}) {
        EXPECT_TRUE(first[key].isDouble()) << key;
    }
    for (const char* key : {"x", "direction", "exact"}) {
        EXPECT_FALSE(first.contains(key)) << key;
    }
    EXPECT_EQ(reportAs("json", grid).out, answer.out);
}

TEST(LargeOutput, OnlyASymmetricSystemHasASpectrum) {
    const QJsonValue spectrum = reportAs("json", "A = [3 2; 2 6]\nb = [2; -8]\n").json()["spectrum"];
    EXPECT_EQ(spectrum, (QJsonObject{{"smallest", 2}, {"largest", 7}, {"estimated", false}}));
    EXPECT_TRUE(reportAs("json", "A = [3 1; 2 6]\nb = [2; -8]\n").json()["spectrum"].isUndefined());
}

TEST(LargeOutput, TheOtherFormatsHoldNoVectors) {
    EXPECT_EQ(reportAs("csv", grid).out.section('\n', 0, 0),
              "method,label,k,f,alpha,beta,residual_norm,error");
    const QString text = reportAs("text", grid).out;
    for (const char* words : {"A is 400 × 400, with 1920 non-zeros.", "positive definite", "· error "}) {
        EXPECT_TRUE(text.contains(words)) << words;
    }
    for (const Answer& answer :
         {reportAs("text", grid), reportAs("latex", grid), zigzag({"solve", "-", "--steps"}, grid)}) {
        EXPECT_EQ(answer.status, 0);
        EXPECT_FALSE(answer.out.contains("()")) << answer.out.toStdString();
    }
}

TEST(LargeOutput, ARunThatDivergesIsToldTheLongestStep) {
    const Answer answer = reportAs("json", grid + "methods: steepest-descent(step-size: 1)\n");
    EXPECT_EQ(answer.status, 1);
    const QJsonValue run = answer.json()["runs"][0];
    EXPECT_TRUE(run["message"].toString().contains("below 2/λₘₐₓ = 0.2514"));
    EXPECT_EQ(run["x"].toArray().size(), 400);
}

TEST(LargeOutput, AMatrixIsFoundBesideTheProblemAndItsFaultHasItsOwnLine) {
    const QTemporaryDir folder;
    const QByteArray header = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 3\n2 1 2\n";
    writeFile(folder.filePath("good.mtx"), header + "2 2 6\n");
    writeFile(folder.filePath("bad.mtx"), header + "3 2 6\n");
    writeFile(folder.filePath("p.zigzag"), "A = load(\"good.mtx\")\nb = [2; -8]\n");
    EXPECT_EQ(zigzag({"solve", folder.filePath("p.zigzag"), "--format", "json"}).json()["runs"][0]["x"],
              (QJsonArray{2, -2}));
    const Answer answer = zigzag({"solve", folder.filePath("bad.mtx")});
    EXPECT_EQ(answer.status, 2);
    EXPECT_TRUE(answer.error.startsWith(folder.filePath("bad.mtx") + ":5:1: ")) << answer.error.toStdString();
}

TEST(LargeOutput, AnEstimatedConditionNumberIsALowerBound) {
    const QTemporaryDir folder;
    const auto reportWith = [&](const QByteArray& third) {
        writeFile(folder.filePath("a.mtx"), "%%MatrixMarket matrix coordinate real symmetric\n2001 2001 4\n"
                                            "1 1 2\n2 1 1\n2 2 3\n3 3 " +
                                                third + '\n');
        writeFile(folder.filePath("p.zigzag"), "A = load(\"a.mtx\")\nb = [1; 1; zeros(1999)]\n");
        return zigzag({"solve", folder.filePath("p.zigzag")}).out +
               zigzag({"solve", folder.filePath("p.zigzag"), "--steps"}).out;
    };
    const QString positive = reportWith("2");
    EXPECT_TRUE(positive.contains("Condition number κ, estimated: 2.61803 or more"))
        << positive.toStdString();
    EXPECT_TRUE(positive.contains("≥ 2.61803"));
    // The run never meets the negative eigenvalue, so its Ritz values are positive.
    const QString indefinite = reportWith("-2");
    EXPECT_TRUE(indefinite.contains("indefinite")) << indefinite.toStdString();
    EXPECT_FALSE(indefinite.contains("κ")) << indefinite.toStdString();
}

TEST(LargeOutput, AConditionNumberThatOverflowsIsLeftOut) {
    const QString text = reportAs("text", "A = diag([1e-200, 1e200, ones(300)])\nb = ones\n").out;
    EXPECT_TRUE(text.contains("Eigenvalues: from")) << text.toStdString();
    EXPECT_FALSE(text.contains("Condition number")) << text.toStdString();
}

TEST(LargeOutput, MissingFactorsAreToldLikeAnyOtherBreakdown) {
    const QString text =
        reportAs("text", "A = -poisson1d(250)\nb = ones\npreconditioner: incomplete-cholesky\n").out;
    EXPECT_TRUE(text.contains("Broke down: incomplete Cholesky")) << text.toStdString();
}

// The address sanitizer cannot start under a limit on memory.
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)
TEST(LargeOutput, RunningOutOfMemoryIsAMessage) {
    QProcess process;
    const Answer answer = answerOf(
        process, "sh", {"-c", "ulimit -d 150000; OMP_NUM_THREADS=2 exec \"$0\" solve -", zigzagPath()},
        "A = poisson2d(2500)\nb = ones\n");
    EXPECT_EQ(answer.status, 2);
    EXPECT_EQ(answer.out, "");
    EXPECT_TRUE(answer.error.contains("memory")) << answer.error.toStdString();
}
#endif

} // namespace
} // namespace zigzag
