#include "core/matrix_market/market_reader.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace zigzag {
namespace {

const std::string generalBanner = "%%MatrixMarket matrix coordinate real general\n";

MarketReading readMarketText(std::string_view text, std::size_t piece = 5) {
    return readMatrixMarket([&](std::span<char> buffer) {
        const std::size_t count = text.copy(buffer.data(), std::min(piece, buffer.size()));
        text.remove_prefix(count);
        return count;
    });
}

std::string marketEntries(const std::string& text) {
    const MarketReading reading = readMarketText(text);
    if (const auto* fault = std::get_if<MarketFault>(&reading)) {
        return std::to_string(fault->line.value_or(0)) + ": " + fault->reason.text;
    }
    std::string entries;
    for (const auto& row : std::get<Matrix>(std::get<0>(reading)->matrix.entries).rowwise()) {
        for (const Number& entry : row) {
            entries.append(entry.toString()).append(" ");
        }
        entries.back() = ';';
    }
    return entries;
}

TEST(MatrixMarket, ReadsEachLayoutFieldAndSymmetry) {
    for (const auto& [text, entries] : std::vector<std::pair<std::string, std::string>>{
             {"matrix coordinate real general\n2 2 3\n1 2 0.1\n2 1 -2.5E1\n1 2 .2", "0 3/10;-25 0;"},
             {"matrix coordinate integer symmetric\n2 2 2\n2 1 3\n2 2 +4\n", "0 3;3 4;"},
             {"matrix coordinate real symmetric\n2 2 1\n1 2 1.5D+01\n", "0 15;15 0;"},
             {"matrix coordinate pattern skew-symmetric\n2 2 1\n2 1\n", "0 -1;1 0;"},
             {"matrix array real general\n2 3\n1\n2\n3\n4\n5\n6.\n", "1 3 5;2 4 6;"},
             {"matrix array real symmetric\n2 2\n1\n2\n3\n", "1 2;2 3;"},
             {"matrix array real skew-symmetric\n3 3\n1\n2\n3\n", "0 -1 -2;1 0 -3;2 3 0;"},
             {"vector array real general\n2\n7\n8\n", "7;8;"},
             {"vector coordinate real general\n3 1\n2 5\n", "0;5;0;"}}) {
        EXPECT_EQ(marketEntries("%%MatrixMarket " + text), entries) << text;
    }
}

TEST(MatrixMarket, TakesAnyCaseBlanksAndLineEndingsAndCountsTheLines) {
    for (const std::string end : {"\n", "\r\n", "\r"}) {
        std::string text;
        for (const char* line : {"\xEF\xBB\xBF%%MATRIXMARKET  Matrix\tCoordinate REAL General ", "% é", "",
                                 " 1 1  1", "", "\t1 1 12. "}) {
            text.append(line).append(end);
        }
        EXPECT_EQ(marketEntries(text), "12;");
        EXPECT_TRUE(marketEntries(text + "1 1 1").starts_with("7: There are more entries"));
    }
}

TEST(MatrixMarket, RefusesWithTheLine) {
    const std::string two = generalBanner + "2 2 2\n1 1 1\n";
    for (const auto& [text, fault] : std::vector<std::pair<std::string, std::string>>{
             {"", "1: This is not"},
             {"a diary\n", "1: This is not"},
             {"%%MatrixMarket matrix coordinate complex general\n", "1: The matrix is complex"},
             {"%%MatrixMarket matrix array pattern general\n", "1: The first line"},
             {"%%MatrixMarket matrix array real symmetric\n2 3\n", "2: The matrix must be square"},
             {"%%MatrixMarket matrix array real general\n20000 20000\n", "2: The matrix is too large"},
             {"%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n1 1 1\n", "3: A skew"},
             {generalBanner + "%\n", "2: The file ends"},
             {generalBanner + "2 -2 1\n", "2: This line should give the size"},
             {generalBanner + "0 0 0\n", "2: The matrix has no rows"},
             {generalBanner + "300 400 0\n", "2: The matrix must be square"},
             {generalBanner + "10000001 10000001 1\n", "2: The matrix is too large"},
             {generalBanner + "9 9 99999999999999999999999\n", "2: The matrix is too large"},
             {generalBanner + "10000000 10000000 100000000\n1 1 1\n", "3: The file is cut off"},
             {two + "3 1 1\n", "4: An index"},
             {two + "1 0 1\n", "4: An index"},
             {two + "2 2\n", "4: This line should hold"},
             {two + "2 2 1 0\n", "4: This line should hold"},
             {two + "2 2 NaN\n", "4: The value"},
             {two + "2 2 1e999\n", "4: The value"},
             {two + "2 2 1,5\n", "4: The value"},
             {generalBanner + "1 1 2\n1 1 1e308\n1 1 1e308\n", "4: The entries add up"}}) {
        EXPECT_EQ(marketEntries(text).substr(0, fault.size()), fault) << text;
    }
}

TEST(MatrixMarket, AssemblesALargeMatrixFromEntriesInAnyOrder) {
    constexpr int n = 230;
    std::minstd_rand random(3); // NOLINT(bugprone-random-generator-seed)
    for (const int count : {0, 5, 4000}) {
        Eigen::MatrixXd expected = Eigen::MatrixXd::Zero(n, n);
        std::string text =
            "%%MatrixMarket matrix coordinate integer symmetric\n230 230 " + std::to_string(count);
        for (int k = 0; k < count; ++k) {
            const int i = static_cast<int>(random() % n);
            const int j = static_cast<int>(random() % n);
            const int value = static_cast<int>(random() % 5) - 2;
            expected(j, i) = expected(i, j) += value;
            text += '\n';
            for (const int number : {i + 1, j + 1, value}) {
                text.append(" ").append(std::to_string(number));
            }
        }
        const MarketReading reading = readMarketText(text, 1000);
        const auto& a = std::get<SparseMatrix>(std::get<0>(reading)->matrix.entries);
        EXPECT_TRUE(a.dense() == expected);
        EXPECT_EQ(a.nonZeros(), (expected.array() != 0).count());
    }
}

TEST(MatrixMarket, EndsOnAnEndlessStreamOrWhenToldTo) {
    const auto endless = [](std::string filler, const Proceed& proceed) {
        std::string head = generalBanner + "300 300 1\n";
        return std::get<MarketFault>(readMatrixMarket(
            [&](std::span<char> buffer) {
                for (std::size_t i = 0; i < buffer.size(); ++i) {
                    buffer[i] = filler[i % filler.size()];
                }
                std::exchange(head, {}).copy(buffer.data(), buffer.size());
                return buffer.size();
            },
            proceed));
    };
    EXPECT_EQ(endless("1", alwaysProceed).line, 3);
    EXPECT_NE(std::string(endless(std::string(999, ' ') + '\n', alwaysProceed).reason.text).find("blanks"),
              std::string::npos);
    EXPECT_STREQ(endless("\n", [](double) { return false; }).reason.text, readingInterrupted.text);
}

} // namespace
} // namespace zigzag
