#include "core/language/formulas/generators.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/scanning/file_names.h"
#include "core/language/scanning/vocabulary.h"
#include "core/matrix_market/market_header.h"
#include "core/sparse/random_vector.h"

#include <algorithm>
#include <cmath>

namespace zigzag::reading {
namespace {

using Shape = WantedMatrix::Shape;

std::vector<Text> argumentsOf(Text inside) {
    constexpr std::size_t most = 8;
    return splitOutsideBrackets(inside, inside.find(';') != nowhere ? ";" : ",", most);
}

[[noreturn]] void refuseFile(Text where, const std::string& name, const MarketFault& fault) {
    Refusal refusal{InputFault::Unsuitable, where, {name}, fault.reason};
    for (const std::int64_t number : fault.numbers) {
        refusal.arguments.push_back(std::to_string(number));
    }
    refusal.lineInFile = fault.line;
    throw Refusal(std::move(refusal));
}

class MatrixGenerator {
public:
    MatrixGenerator(const Scope& scope, const WantedMatrix& wanted, Index room = limits::unknowns,
                    int depth = 0)
        : scope_(scope), wanted_(wanted), room_(room), depth_(depth),
          surroundings_(scope.supply != nullptr ? scope.supply->surroundings : plain_) {}

    GeneratedMatrix read(Text text) {
        constexpr int deepest = 20;
        if (depth_ > deepest) {
            refuse(InputFault::NestedTooDeeply, text, deepest);
        }
        Text operand = trimmed(text);
        const Number factor = takeFactors(operand);
        GeneratedMatrix result{readOperand(operand)};
        result.isKnownSymmetric = !mayBeUnsymmetric_;
        result.isKnownDefinite = isHilbert_ && factor.sign() > 0;
        if (factor != 1 && (!factor.isFinite() || !result.matrix.scale(factor))) {
            refuse(InputFault::NumberTooLarge, text);
        }
        if (grid_ && !factor.isZero()) {
            result.grid = {grid_->dimensions, grid_->side, factor.toDouble()};
        }
        const Index rows = result.matrix.rows();
        if (wanted_.shape == Shape::Square && rows != result.matrix.columns()) {
            refuse(InputFault::MatrixNotSquare, text, rows, result.matrix.columns());
        }
        if (wanted_.shape == Shape::Vector && !result.matrix.isVector()) {
            refuse(InputFault::NotAVector, text);
        }
        if (wanted_.size > 0 && rows != wanted_.size) {
            refuse(InputFault::WrongVectorSize, text, rows, wanted_.size);
        }
        return result;
    }

private:
    /// Takes "-", "(m + 1)^2 *" and "/ h^2" off both ends.
    Number takeFactors(Text& text) const {
        Text operand = text;
        Number factor = 1;
        while (!startsOperand(operand)) {
            const std::size_t sign = findOutsideBrackets(operand, "*");
            if (Text after = operand; take(after, "-") && startsOperand(after)) {
                factor = -factor;
                operand = after;
            } else if (sign == nowhere) {
                return 1;
            } else {
                factor *= readFactor(operand.substr(0, sign));
                operand.remove_prefix(sign + 1);
            }
            skipSpaces(operand);
        }
        const std::size_t end = std::min(findOutsideBrackets(operand, "*/"), operand.size());
        for (Text rest = operand.substr(end); !rest.empty();) {
            const Text term = rest.substr(1, findOutsideBrackets(rest.substr(1), "*/"));
            const Number number = readFactor(trimmed(term).empty() ? rest : term);
            if (rest[0] == '/' && number.isZero()) {
                refuse(InputFault::DivisionByZero, trimmed(term));
            }
            factor *= rest[0] == '/' ? 1 / number : number;
            rest.remove_prefix(term.size() + 1);
        }
        text = trimmed(operand.substr(0, end));
        return factor;
    }

    static bool startsOperand(Text text) {
        return text.starts_with('[') || takeGeneratorWord(text) != nullptr;
    }

    /// In "1 + 2*ones", the sum is no factor.
    Number readFactor(Text text) const {
        text = trimmed(text);
        int depth = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            depth += (isOpening(text[i]) ? 1 : 0) - (isClosing(text[i]) ? 1 : 0);
            if (depth == 0 && i > 0 && isOneOf(text[i], "+-") && !isOneOf(text[i - 1], "eE^")) {
                refuseUnexpected(text.substr(i));
            }
        }
        return readNumber(text, scope_);
    }

    AnyMatrix readOperand(Text text) {
        Text rest = text;
        const GeneratorWord* word = takeGeneratorWord(rest);
        if (word == nullptr && !isOpening(at(rest, 0)) && !takeAnyPhrase(rest, {"np.array", "numpy.array"})) {
            // A column that is pasted has no brackets. Anything else would come back here as its own cell.
            if (hasGeneratorWord(text) && cellsOf(text).size() == 1) {
                refuseUnexpected(text);
            }
            return readJoined(text, text);
        }
        const std::optional<Text> inside =
            isOpening(at(rest, 0)) ? std::optional(trimmed(takeBracketed(rest))) : std::nullopt;
        const Text call = before(text, rest);
        const Text mark = trimmed(rest);
        const bool isTransposed = take(rest, "'") || take(rest, "^T") || take(rest, ".T");
        if (!trimmed(rest).empty()) {
            refuseUnexpected(trimmed(rest));
        }
        AnyMatrix value =
            word != nullptr ? readCall(*word, inside, call) : readJoined(inside.value_or(call), call);
        if (isTransposed && !value.isVector()) {
            refuseUnexpected(mark);
        }
        return value;
    }

    AnyMatrix readCall(const GeneratorWord& word, std::optional<Text> inside, Text call) {
        using enum Generator;
        if (word.generator == Load) {
            return loaded(inside.value_or(call), call);
        }
        if (word.generator == Diagonal) {
            return diagonalOf(readJoined(inside.value_or(call), call, Shape::Square));
        }
        const std::vector<Text> arguments = inside ? argumentsOf(unwrapped(*inside)) : std::vector<Text>();
        const std::size_t fewest = word.generator == Linspace ? 3 : 1;
        if (inside &&
            (arguments.size() < fewest || arguments.size() > (word.generator >= Random ? 2 : fewest))) {
            refuseAs(call, PHRASE("Refusals", "“%1” should be written like %2."), word.example);
        }
        switch (word.generator) {
        case Poisson1d:
        case Poisson2d:
        case Poisson3d:
            return poisson(static_cast<int>(word.generator) - static_cast<int>(Poisson1d) + 1, arguments[0],
                           call);
        case Hilbert:
            isHilbert_ = true;
            return full(readCount(arguments[0]), call,
                        [](Index i, Index j, const Number& one) { return one / (i + j + 1); });
        case Linspace:
            return evenlySpaced(arguments, call);
        default:
            return filled(word, arguments, call);
        }
    }

    [[noreturn]] static void refuseAs(Text where, Phrase reason, Text argument = {}) {
        throw Refusal{InputFault::Unsuitable, where, {std::string(argument)}, reason};
    }

    /// As a double, since its powers may be huge.
    double readCount(Text text) const {
        const double count = readNumber(text, scope_).toDouble();
        if (count < 1 || count != std::floor(count)) {
            refuseAs(text, PHRASE("Refusals", "A size must be a whole number from 1 up, and “%1” is not."));
        }
        return count;
    }

    /// Refuses a size that is past the limits, or of no use here.
    Index allowed(double size, Shape shape, Text where) const {
        if (size > static_cast<double>(room_)) {
            refuseAs(where, PHRASE("Refusals", "“%1” is too large: the limit is %2 unknowns."),
                     std::to_string(limits::unknowns));
        }
        const auto n = static_cast<Index>(size);
        if (shape == Shape::Square && wanted_.shape == Shape::Vector && n > 1) {
            refuse(InputFault::NotAVector, where);
        }
        if (wanted_.size > 0 && n != wanted_.size) {
            refuse(InputFault::WrongVectorSize, where, n, wanted_.size);
        }
        const bool isLarge = !AnyMatrix::isKeptInNumbers(n, shape == Shape::Square ? n : 1);
        if (isLarge && !wanted_.mayBeLarge) {
            refuseAs(where, onlySystemsAreLarge, std::to_string(limits::variables));
        }
        if ((isLarge && n > surroundings_.mostUnknowns) || !surroundings_.proceed(0)) {
            refuseAs(where, readingInterrupted);
        }
        return n;
    }

    AnyMatrix poisson(int dimensions, Text side, Text call) {
        const double m = readCount(side);
        allowed(std::pow(m, dimensions), Shape::Square, call);
        grid_ = {dimensions, static_cast<Index>(m)};
        SparseMatrix matrix = poissonMatrix(*grid_);
        if (matrix.size() > limits::variables) {
            return {std::move(matrix)};
        }
        return {
            Matrix(matrix.dense().unaryExpr([](double entry) { return Number(static_cast<int>(entry)); }))};
    }

    /// Calls entry(i, j, one), where `one` is exact only for a small matrix.
    template <typename Entry>
    AnyMatrix full(double size, Text call, Entry entry) const {
        if (size <= limits::unknowns && size * size > limits::nonZeros) {
            refuseAs(call, PHRASE("Refusals", "“%1” is too large: the limit is %2 non-zeros."),
                     std::to_string(limits::nonZeros));
        }
        const Index n = allowed(size, Shape::Square, call);
        if (n <= limits::variables) {
            return {Matrix(Matrix::NullaryExpr(n, n, [&](Index i, Index j) { return entry(i, j, 1); }))};
        }
        SparseMatrix matrix;
        matrix.reserve(n, n * n);
        std::vector<SparseMatrix::Entry> row(n);
        for (Index i = 0; i < n; ++i) {
            if (!surroundings_.proceed(static_cast<double>(i) / size)) {
                refuseAs(call, readingInterrupted);
            }
            for (std::int32_t j = 0; j < n; ++j) {
                row[j] = {j, entry(i, j, Number(1.0)).toDouble()};
            }
            matrix.addRow(row);
        }
        return {std::move(matrix)};
    }

    AnyMatrix evenlySpaced(const std::vector<Text>& arguments, Text call) const {
        const Index n = allowed(readCount(arguments[2]), Shape::Vector, call);
        const auto end = [&](Text text) {
            const Number number = readNumber(text, scope_);
            return AnyMatrix::isKeptInNumbers(n, 1) ? number : number.inexact();
        };
        const Number first = end(arguments[0]);
        const Number last = end(arguments[1]);
        const Number step = (last - first) / std::max<Index>(n - 1, 1);
        if (!step.isFinite()) {
            refuse(InputFault::NumberTooLarge, call);
        }
        return columnOf(n, [&](Index i) { return i > 0 && i == n - 1 ? last : first + step * i; });
    }

    /// `random`, `ones`, `zeros` and `eye`, with no size, one or two.
    AnyMatrix filled(const GeneratorWord& word, const std::vector<Text>& sizes, Text call) const {
        using enum Generator;
        if (sizes.empty() && wanted_.size == 0) {
            refuseAs(call, PHRASE("Refusals", "Nothing tells the size of “%1” here. Write it like %2."),
                     word.example);
        }
        const double rows = sizes.empty() ? static_cast<double>(wanted_.size) : readCount(sizes.front());
        const bool isSquare =
            word.generator == Identity || (wanted_.shape == Shape::Square && word.generator != Random);
        const double columns = sizes.size() == 2 ? readCount(sizes.back()) : (isSquare ? rows : 1);
        if (std::min(rows, columns) == 1 && (word.generator != Identity || rows == columns)) {
            const Index n = allowed(rows * columns, Shape::Vector, call);
            if (word.generator != Random) {
                return constantColumn(n, word.generator == Zeros ? 0 : 1);
            }
            const Eigen::VectorXd entries = randomVector(n);
            return columnOf(n, [&](Index i) { return Number(entries[i]); });
        }
        if (rows != columns || word.generator == Random) {
            refuseAs(call, PHRASE("Refusals", "“%1” should be written like %2."), word.example);
        }
        if (word.generator == Ones) {
            return full(rows, call, [](Index /*i*/, Index /*j*/, const Number& one) { return one; });
        }
        return diagonalOf(
            constantColumn(allowed(rows, Shape::Square, call), word.generator == Zeros ? 0 : 1));
    }

    /// Numbers and vectors, end to end, which are to make a vector or the diagonal of a square matrix.
    AnyMatrix readJoined(Text inside, Text whole, Shape shape = Shape::Vector) const {
        const Scope inCells{scope_.constants, Comma::Unsettled};
        std::vector<std::variant<Number, AnyMatrix>> pieces;
        Index size = 0;
        const std::vector<Text> cells = cellsOf(inside);
        if (const std::size_t rows = splitOutsideBrackets(inside, ";", cells.size()).size();
            rows > 1 && rows < cells.size()) {
            refuse(InputFault::NotAVector, whole);
        }
        for (const Text cell : cells) {
            if (!cell.starts_with('[') && !hasGeneratorWord(cell)) {
                pieces.emplace_back(readNumber(cell, inCells));
                ++size;
                continue;
            }
            MatrixGenerator inner(scope_, {Shape::Vector, 0, wanted_.mayBeLarge}, room_ - size, depth_ + 1);
            size += std::get<AnyMatrix>(pieces.emplace_back(inner.read(cell).matrix)).rows();
        }
        if (size == 0) {
            refuse(InputFault::EmptyMatrix, whole);
        }
        allowed(static_cast<double>(size), shape, whole);
        AnyMatrix joined = constantColumn(size, 0);
        auto* numbers = std::get_if<Matrix>(&joined.entries);
        Index done = 0;
        for (auto& piece : pieces) {
            const auto* number = std::get_if<Number>(&piece);
            AnyMatrix part = number != nullptr ? AnyMatrix{Matrix(Matrix::Constant(1, 1, *number))}
                                               : std::get<AnyMatrix>(std::move(piece));
            const Index length = part.rows();
            if (numbers != nullptr) {
                numbers->middleRows(done, length) = std::get<Matrix>(part.entries);
            } else {
                std::get<Eigen::VectorXd>(joined.entries).segment(done, length) = std::move(part).asDoubles();
            }
            done += length;
        }
        return joined;
    }

    AnyMatrix loaded(Text argument, Text call) {
        const std::optional<std::string> name = fileNameIn(argument);
        if (!name || name->empty()) {
            refuseAs(call, PHRASE("Refusals", "“%1” should be written like %2."),
                     generatorWords.front().example);
        }
        if (!surroundings_.load) {
            refuseAs(call, PHRASE("Refusals", "No file can be loaded here."));
        }
        const MarketReading reading = surroundings_.load(*name, surroundings_.proceed);
        if (const auto* fault = std::get_if<MarketFault>(&reading)) {
            refuseFile(argument, *name, *fault);
        }
        const auto& file = std::get<std::shared_ptr<const MarketMatrix>>(reading);
        mayBeUnsymmetric_ = !file->isSymmetric;
        const Index rows = file->matrix.rows();
        const Index columns = file->matrix.columns();
        if (wanted_.shape == Shape::Square && rows != columns) {
            refuseFile(argument, *name, {marketNotSquare, {rows, columns}, file->sizeLine});
        }
        const auto* numbers = std::get_if<Matrix>(&file->matrix.entries);
        if (numbers == nullptr) {
            allowed(static_cast<double>(rows), columns == 1 ? Shape::Vector : Shape::Square, call);
            return file->matrix;
        }
        scope_.supply->source.smallFiles[*name] = file;
        return {rows == 1 ? Matrix(numbers->transpose()) : *numbers};
    }

    static inline const Surroundings plain_;
    const Scope& scope_;
    WantedMatrix wanted_;
    Index room_; ///< What the earlier parts of a joined vector have left of the limit.
    int depth_;
    const Surroundings& surroundings_;
    std::optional<PoissonGrid> grid_;
    bool isHilbert_ = false;
    bool mayBeUnsymmetric_ = false; ///< Only a square matrix from a file can be.
};

} // namespace

bool isGenerated(Text text, const Scope& scope) {
    bool hasCall = false;
    return holdsAtSomeWord(text, [&](Text rest) {
        const Text ahead = trimmed(before(text, rest));
        if (takeSourceWord(rest)) {
            return true;
        }
        // The word after "np." has its own turn.
        const GeneratorWord* word = rest.starts_with('n') ? nullptr : takeGeneratorWord(rest);
        if (word == nullptr) {
            return false;
        }
        if (std::exchange(hasCall, true) || std::count_if(ahead.begin(), ahead.end(), isOpening) >
                                                std::count_if(ahead.begin(), ahead.end(), isClosing)) {
            return true;
        }
        const Text inside = takeBracketed(rest);
        if (word->generator == Generator::Diagonal) {
            return cellsOf(unwrapped(inside)).size() > limits::variables;
        }
        const std::vector<Text> sizes = argumentsOf(unwrapped(inside));
        return std::any_of(sizes.begin(), sizes.end(),
                           [&](Text size) { return readNumber(size, scope) > limits::variables; });
    });
}

GeneratedMatrix generate(Text text, const Scope& scope, const WantedMatrix& wanted) {
    return MatrixGenerator(scope, wanted).read(text);
}

Eigen::VectorXd readLongVector(Text text, const Scope& scope, Index size) {
    if (size <= limits::constraints && !isGenerated(text, scope)) {
        return toDoubles(readVector(text, scope, size));
    }
    return generate(text, scope, {Shape::Vector, size, true}).matrix.asDoubles();
}

} // namespace zigzag::reading
