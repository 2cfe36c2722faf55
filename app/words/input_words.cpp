#include "app/words/input_words.h"

#include "app/words/phrase_words.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>

namespace zigzag {
namespace {

/// In each sentence %1 is the text at fault, and %2 and %3 are the fault's arguments.
struct InputWords {
    Q_DECLARE_TR_FUNCTIONS(InputWords)

public:
    static QString aboutLimits(InputFault fault);
    static QString aboutFormulas(InputFault fault);
    static QString aboutStatements(InputFault fault);
    static QString aboutMatrices(InputFault fault);
    static QString aboutSettings(InputFault fault);
};

QString InputWords::aboutLimits(InputFault fault) {
    switch (fault) {
    case InputFault::OutOfMemory:
        return tr("There is not enough memory for this problem. Try a smaller one, or fewer methods.");
    case InputFault::TextTooLarge:
        return tr("The text is too large: the limit is %2 MB.");
    case InputFault::FormulasTooLong:
        return tr("The formulas are too long: the limit is %2 numbers, variables and operations.");
    case InputFault::NestedTooDeeply:
        return tr("Brackets, signs or powers are nested too deeply: the limit is %2 levels.");
    case InputFault::TooManyVariables:
        return tr("There are too many variables: the limit is %2.");
    case InputFault::TooManyConstraints:
        return tr("There are too many constraints or rows: the limit is %2.");
    case InputFault::TooManyConstants:
        return tr("There are too many constants: the limit is %2.");
    case InputFault::TooManyMethods:
        return tr("There are too many methods: the limit is %2.");
    case InputFault::PowerTooLarge:
        return tr("The power in “%1” is too large: the limit is %2.");
    case InputFault::BadStepLimit:
        return tr("The number of steps must be a whole number from 0 to %2.");
    case InputFault::NumberTooLarge:
        return tr("“%1” is too large: numbers go up to about 1.8e308.");
    default:
        return {};
    }
}

QString InputWords::aboutFormulas(InputFault fault) {
    switch (fault) {
    case InputFault::UnexpectedText:
        return tr("“%1” cannot be read here.");
    case InputFault::UnclosedBracket:
        return tr("The bracket “%1” is never closed.");
    case InputFault::UnopenedBracket:
        return tr("The bracket “%1” closes nothing.");
    case InputFault::MissingOperand:
        return tr("A number or a variable is missing next to “%1”.");
    case InputFault::MissingOperator:
        return tr("An operator such as +, * or ^ is missing before “%1”.");
    case InputFault::LostExponent:
        return tr("An exponent seems to be lost in “%1”.");
    case InputFault::UnknownWord:
        return tr(
            "“%1” is not a known word. A variable is one letter with an optional index, such as x or x1; "
            "a comment starts with #.");
    case InputFault::MisspeltWord:
        return tr("“%1” is not known.");
    case InputFault::UnknownFunction:
        return tr(
            "“%1” is not a known function. There are sqrt, cbrt, abs, pow, exp, ln, log10, sin, cos, tan, "
            "asin, acos, atan, sinh, cosh and tanh; for a product, write *.");
    case InputFault::NeedsBrackets:
        return tr("“%1” can be read in two ways. Add brackets to show which is meant.");
    case InputFault::AmbiguousE:
        return tr(
            "“e” could be a variable or Euler’s number. List the variables, as in f(d, e) = …, or write "
            "exp(1).");
    case InputFault::AmbiguousExponent:
        return tr("“%1” could be a number, or a multiple of the variable %2.");
    case InputFault::AmbiguousThousands:
        return tr("“%1” could be %2 or %3.");
    case InputFault::SizesDisagree:
        return tr("The sizes in “%1” do not fit together: %2 and %3.");
    case InputFault::NotAScalar:
        return tr("“%1” is a vector, but a number is needed. For its length, write ||…||.");
    case InputFault::DivisionByZero:
        return tr("“%1” is a division by zero.");
    case InputFault::UndefinedConstant:
        return tr("“%1” is not defined as a real number.");
    case InputFault::ExpectedNumber:
        return tr("A number is needed here, not “%1”.");
    case InputFault::NoVariables:
        return tr("“%1” has no variable.");
    case InputFault::StrayVariable:
        return tr("“%1” is not among the variables of f, which are: %2.");
    case InputFault::RepeatedVariable:
        return tr("The variable “%1” is listed twice.");
    case InputFault::MixedCase:
        return tr(
            "“%1” and “%2” would be different variables. Use one spelling, or list both, as in f(…) = ….");
    default:
        return {};
    }
}

QString InputWords::aboutStatements(InputFault fault) {
    switch (fault) {
    case InputFault::Empty:
        return tr("There is no problem here yet. Type one, such as: minimize x^2 + 2y^2");
    case InputFault::MissingObjective:
        return tr("The function to minimize is missing. Write one, such as: minimize x1^2 + x2^2");
    case InputFault::SecondObjective:
        return tr("The problem already has a function. Put a line of --- between two problems.");
    case InputFault::MissingRelation:
        return tr("“%1” has no relation. Is <=, >= or = missing?");
    case InputFault::MissingConstraints:
        return tr("No constraint follows “%1”.");
    case InputFault::StrictInequality:
        return tr("A strict inequality leaves out the boundary, where the optimum may lie.");
    case InputFault::BadInterval:
        return tr("“%1” is no interval. Write its lower and its upper end, as in [0, 4].");
    case InputFault::BadChain:
        return tr("These comparisons do not form a chain like 0 <= x <= 4. Put each on a line of its own.");
    case InputFault::SystemNotSquare:
        return tr("A system needs as many equations as variables (equations: %2, variables: %3).");
    default:
        return {};
    }
}

QString InputWords::aboutMatrices(InputFault fault) {
    switch (fault) {
    case InputFault::EmptyMatrix:
        return tr("There are no numbers in “%1”.");
    case InputFault::RaggedRows:
        return tr("The rows differ in length: this one has %2, and the first has %3.");
    case InputFault::MatrixNotSquare:
        return tr("The matrix must be square, but it is %2×%3.");
    case InputFault::WrongColumnCount:
        return tr("The matrix needs a column for each variable (columns: %2, variables: %3).");
    case InputFault::NotAVector:
        return tr("One row or one column is needed here, not a matrix.");
    case InputFault::WrongVectorSize:
        return tr("“%1” has the wrong number of entries: %2 instead of %3.");
    case InputFault::AmbiguousCommas:
        return tr("A comma in “%1” could be a decimal comma or a separator. Write decimals with a point, or "
                  "separate with “;” or “, ”.");
    case InputFault::MissingMatrix:
        return tr("%2 is missing. Add a line such as: %2 = […]");
    case InputFault::UnusedMatrix:
        return tr("“%1” is not used. A system is given by A, b and c, a start by x0, and constraints by "
                  "“subject to A x = b”.");
    case InputFault::NotSymmetric:
        return tr("A is not symmetric, so Ax − b is not the gradient of f. Minimizing and maximizing need a "
                  "symmetric A.");
    default:
        return {};
    }
}

QString InputWords::aboutSettings(InputFault fault) {
    switch (fault) {
    case InputFault::GivenTwice:
        return tr("“%1” is given twice. Remove one, or put a line of --- between two problems.");
    case InputFault::UnknownSetting:
        return tr("“%1” is not a setting. The settings are: %2.");
    case InputFault::MissingValue:
        return tr("“%1” needs a value.");
    case InputFault::UnknownChoice:
        return tr("“%1” is not one of the choices, which are: %2.");
    case InputFault::NotPositive:
        return tr("“%1” must be greater than zero.");
    case InputFault::RelativeToleranceTooLarge:
        return tr("A relative tolerance must be below 1, such as 0.01 or 1e-6.");
    case InputFault::OutOfRange:
        return tr("“%1” must lie in %2.");
    case InputFault::NotOfThisMethod:
        return tr("The method %2 has no setting “%1”.");
    case InputFault::WrongDirectionCount:
        return tr("There must be as many directions as variables (directions: %2, variables: %3).");
    case InputFault::DependentDirections:
        return tr("The directions are linearly dependent, so they cannot be made conjugate.");

    case InputFault::WrongBasisSize:
        return tr("The basis needs one variable for each independent constraint: %3, not %2.");
    case InputFault::SingularBasis:
        return tr("The basis “%1” is singular: its columns are linearly dependent. Choose other variables.");
    case InputFault::UnknownBasisVariable:
        return tr("“%1” is not a variable of the standard form, which has: %2.");

    case InputFault::UndefinedAtOrigin:
        return tr(
            "The function is undefined at the origin, the default start. Add a line such as: start: (1, 1)");
    case InputFault::BadFrame:
        return tr("A frame is two opposite corners, such as: frame: (-1, 0), (4, 3)");
    default:
        return {};
    }
}

/// Unlike QString::arg, this lets a sentence leave out any value, and leaves a "%1" in a value alone.
QString filledIn(const QString& sentence, const QStringList& values) {
    static const QRegularExpression placeholder(QStringLiteral("%([1-9])"));
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(sentence)) {
        result +=
            sentence.mid(done, match.capturedStart() - done) + values.value(match.captured(1).toInt() - 1);
        done = match.capturedEnd();
    }
    return result + sentence.mid(done);
}

/// Fit to show on one line: short, and with control characters spelt out.
QString presentable(const std::string& text) {
    constexpr qsizetype longest = 160;
    const QString whole = QString::fromStdString(text).replace('\t', ' ');
    QString shown;
    for (const QChar character : whole.left(longest)) {
        shown += character.category() == QChar::Other_Control || character.category() == QChar::Other_Format
                     ? QString::asprintf("U+%04X", character.unicode())
                     : QString(character);
    }
    return whole.size() > longest ? shown + u'…' : shown;
}

} // namespace

QString messageWithoutFile(InputError error) {
    error.lineInFile.reset();
    return inputMessage(error);
}

QString inputMessage(const InputError& error) {
    QStringList values{presentable(error.excerpt)};
    for (const std::string& argument : error.arguments) {
        values.append(presentable(argument));
    }
    QString sentence = phraseText(error.reason);
    for (const auto about : {InputWords::aboutLimits, InputWords::aboutFormulas, InputWords::aboutStatements,
                             InputWords::aboutMatrices, InputWords::aboutSettings}) {
        sentence += about(error.fault);
    }
    if (error.lineInFile) {
        return filledIn(InputWords::tr("%1, line %2: %3"),
                        {QFileInfo(QString::fromStdString(error.arguments.front())).fileName(),
                         QString::number(*error.lineInFile), filledIn(sentence, values)});
    }
    if (!error.suitableMethods.empty()) {
        return filledIn(sentence, values) + u' ' +
               InputWords::tr("These methods suit it: %1.")
                   .arg(QString::fromStdString(error.suitableMethods));
    }
    const QString question = InputWords::tr("Did you mean %1?").arg(presentable(error.likelyReading));
    return filledIn(sentence, values) + (error.likelyReading.empty() ? QString() : u' ' + question);
}

} // namespace zigzag
