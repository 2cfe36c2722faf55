// The second libFuzzer target of `./run fuzz`: any bytes go through the Matrix Market reader.

#include "core/matrix_market/market_reader.h"
#include "core/problem/input_limits.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace zigzag {
namespace {

void insist(bool holds, std::string_view promise) {
    if (!holds) {
        std::cerr << "Broken: " << promise << '\n';
        std::abort();
    }
}

MarketReading readInPieces(std::string_view bytes, std::size_t piece) {
    return readMatrixMarket([&](std::span<char> buffer) {
        const std::size_t count = bytes.copy(buffer.data(), std::min(piece, buffer.size()));
        bytes.remove_prefix(count);
        return count;
    });
}

/// Checks the entries, and gives a number that depends on them.
double checkedSum(const MarketMatrix& file) {
    const AnyMatrix& matrix = file.matrix;
    insist(matrix.rows() > 0 && matrix.rows() <= limits::unknowns, "the size is within the limits");
    if (const auto* numbers = std::get_if<Matrix>(&matrix.entries)) {
        const Eigen::MatrixXd a = toDoubles(*numbers);
        insist(a.allFinite(), "the entries are finite");
        insist(!file.isSymmetric || a == a.transpose(), "a symmetric file gives a symmetric matrix");
        return a.cwiseAbs().sum();
    }
    if (const auto* column = std::get_if<Eigen::VectorXd>(&matrix.entries)) {
        insist(column->allFinite(), "the entries are finite");
        return column->cwiseAbs().sum();
    }
    const auto& a = std::get<SparseMatrix>(matrix.entries);
    insist(std::isfinite(a.largestRowSum()), "the entries are finite");
    insist(!file.isSymmetric || a.isSymmetric(), "a symmetric file gives a symmetric matrix");
    return a.largestRowSum();
}

void checkBytes(std::string_view bytes) {
    const MarketReading whole = readInPieces(bytes, bytes.size());
    const MarketReading pieces = readInPieces(bytes, 1 + bytes.size() % 7);
    insist(whole.index() == pieces.index(), "the size of the pieces does not matter");
    if (const auto* fault = std::get_if<MarketFault>(&whole)) {
        const auto lines =
            1 + std::count_if(bytes.begin(), bytes.end(), [](char c) { return c == '\n' || c == '\r'; });
        insist(fault->line >= 1 && fault->line <= lines, "a fault has a line of the file");
        insist(fault->line == std::get<MarketFault>(pieces).line, "the size of the pieces does not matter");
    } else {
        insist(checkedSum(*std::get<0>(whole)) == checkedSum(*std::get<0>(pieces)),
               "the size of the pieces does not matter");
    }
}

} // namespace
} // namespace zigzag

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    zigzag::checkBytes({reinterpret_cast<const char*>(data), size});
    return 0;
}
