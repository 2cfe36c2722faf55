#include "app/files/problem_file.h"
#include "app/words/input_words.h"
#include "core/language/reading/reader.h"

#include <QFile>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace zigzag {
namespace {

Loading load(const QByteArray& bytes, const QString& name = "problem.zigzag") {
    const QTemporaryDir folder;
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
    file.close();
    return loadProblemText(file.fileName());
}

/// The text, or "LINE:COLUMN: message".
std::string outcome(const Loading& loading) {
    if (const auto* error = std::get_if<FileError>(&loading)) {
        return QString("%1:%2: %3").arg(error->line).arg(error->column).arg(error->message).toStdString();
    }
    return std::get<LoadedText>(loading).text.toStdString();
}

std::string messageFor(const std::string& text) {
    return inputMessage(std::get<InputError>(readProblem(text))).toStdString();
}

TEST(ProblemFile, DecodesUnicodeWithAndWithoutAMark) {
    const QString text = "title: Největší spád\r\nmin x²\r";
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const auto flag : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
            EXPECT_EQ(outcome(load(QStringEncoder(encoding, flag)(text))), "title: Největší spád\nmin x²\n");
        }
    }
}

TEST(ProblemFile, TellsTheCodePagesApart) {
    EXPECT_EQ(outcome(load("Solu\xE7\xE3o x\xB2 \x96 y")), "Solução x² – y");
    EXPECT_EQ(outcome(load("Nejv\xECt\x9A\xED sp\xE1"
                           "d \xF8")),
              "Největší spád ř");
}

TEST(ProblemFile, SaysWhyAFileCannotBeUsed) {
    const QTemporaryDir folder;
    EXPECT_EQ(outcome(loadProblemText(folder.filePath("none"))), "1:1: There is no such file.");
    EXPECT_EQ(outcome(loadProblemText(folder.path())), "1:1: This is a folder, not a file.");
    EXPECT_TRUE(outcome(load("PK\x03\x04")).starts_with("1:1: This is not a text file"));
    EXPECT_TRUE(outcome(load("\xEF\xBB\xBFmin\nx\xE2\x82")).starts_with("2:2: The file is damaged"));
    EXPECT_EQ(outcome(load(QByteArray(10 * 1024 * 1024 + 1, '#'))),
              "1:1: The file is too large: the limit is 10 MB.");
}

TEST(ProblemFile, ImportsTables) {
    const std::string system = "A = [2 0.5\n     0.5 -1]\nb = [3; 4]\n";
    for (const char* table :
         {"2,0.5,3\n0.5,-1,4", "x1;x2;b\r\n2;0,5;3\r\n;;\r\n0,5;-1;4\r\n", "2\t0,5\t\t3\t\n0,5\t-1\t\t4\t\n",
          "\"2\",\"0,5\",\"3\"\n\"0,5\",\"-1\",\"4\"\n",
          "sep=;\n;x;y;b\nrow 1; 2; 0.5; 3\nrow 2; 0.5; -1; 4\n", ",x,y,b\n0,2,0.5,3\n1,0.5,-1,4\n",
          "b,x1,x2\n3,2,0.5\n4,0.5,-1", "x2;RHS;x1\nkg;m;kg\n0,5;3;2\n-1;4;0,5",
          "row,b,a1,a2\nfirst,3,2,0.5\nsecond,4,0.5,-1", ",b,x,y\n0,3,2,0.5\n1,4,0.5,-1",
          "b,u,v\n3,2,0.5\n4,0.5,-1", "a,b,c\n2,0.5,3\n0.5,-1,4", ",,,\n,2,0.5,3\n,0.5,-1,4\n"}) {
        const Loading loading = load(table, "table.CSV");
        ASSERT_EQ(outcome(loading), system) << table;
        EXPECT_TRUE(std::get<LoadedText>(loading).imported);
    }
    EXPECT_EQ(outcome(load("\"Task 3, \"\"hard\"\"\",,\n2,0.5,3\n0.5,-1,4", "pasted.txt")),
              "title: Task 3, \"hard\"\n" + system);
}

TEST(ProblemFile, PointsAtTheBadCellOfATable) {
    EXPECT_EQ(outcome(load("#DIV/0!,1,5\n1,3,4", "t.csv")), "1:1: A number is needed here, not “#DIV/0!”.");
    EXPECT_TRUE(outcome(load("4,(1),5\n1,3,4", "t.csv")).starts_with("1:3: The brackets"));
    EXPECT_EQ(outcome(load("x,y,b\n4,1,5\n1,n/a,4", "t.csv")), "3:3: A number is needed here, not “n/a”.");
    EXPECT_EQ(outcome(load("4,1,5\n1,,4", "t.csv")), "2:3: A cell is empty. Write 0 for a zero.");
    EXPECT_TRUE(outcome(load("4,1,\"1,500\"\n1,3,4", "t.csv")).starts_with("1:5: The comma in “1,500”"));
    EXPECT_TRUE(outcome(load("4,1\n1,3", "t.csv")).starts_with("1:1: A table of [A | b]"));
}

TEST(InputWords, NameTheCauseAndGiveAHint) {
    EXPECT_EQ(messageFor("minimize sqr(x)"), "“sqr” is not known. Did you mean sqrt?");
    EXPECT_EQ(messageFor("minimize x1 2"), "An exponent seems to be lost in “x1 2”. Did you mean x1^2?");
    EXPECT_EQ(messageFor("min x^2\nstart: (1, 2)"),
              "“(1, 2)” has the wrong number of entries: 2 instead of 1.");
}

TEST(InputWords, EveryFaultHasASentence) {
    for (int fault = 0; fault <= static_cast<int>(InputFault::BadFrame); ++fault) {
        const Phrase reason =
            fault == static_cast<int>(InputFault::Unsuitable) ? verbatim("%1 in row %2") : Phrase();
        const QString message = inputMessage({.fault = static_cast<InputFault>(fault),
                                              .arguments = {"1", "2"},
                                              .excerpt = "x",
                                              .reason = reason});
        EXPECT_FALSE(message.isEmpty() || message.contains('%')) << fault;
    }
}

} // namespace
} // namespace zigzag
