#pragma once

#include "core/problem/phrase.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace zigzag {

/// Bytes [begin, end) of the UTF-8 text as it was typed.
struct TextSpan {
    std::size_t begin = 0;
    std::size_t end = 0;
};

struct TextChange {
    TextSpan span;
    std::string replacement;
};

/// A comment lists the fault's arguments.
enum class InputFault {
    Empty,

    // Limits. The argument is the limit.
    OutOfMemory,
    TextTooLarge,
    FormulasTooLong,
    NestedTooDeeply,
    TooManyVariables,
    TooManyConstraints,
    TooManyConstants,
    TooManyMethods,
    PowerTooLarge,
    BadStepLimit,

    // Formulas
    UnexpectedText,
    UnclosedBracket,
    UnopenedBracket,
    MissingOperand,
    MissingOperator,
    LostExponent,
    UnknownWord,
    MisspeltWord,
    UnknownFunction,
    NeedsBrackets,
    AmbiguousE,
    AmbiguousExponent,
    AmbiguousThousands,
    SizesDisagree, ///< Of the two operands.
    NotAScalar,
    NumberTooLarge,
    DivisionByZero,
    UndefinedConstant,
    ExpectedNumber,

    // Variables
    NoVariables,
    StrayVariable, ///< The variables that there are.
    RepeatedVariable,
    MixedCase, ///< The other spelling.

    // Objectives, equations and constraints
    MissingObjective,
    SecondObjective,
    MissingRelation,
    MissingConstraints,
    StrictInequality,
    BadInterval,
    BadChain,
    SystemNotSquare, ///< Equations, variables.

    // Matrices and points
    EmptyMatrix,
    RaggedRows,       ///< The length of this row, and of the first.
    MatrixNotSquare,  ///< Rows, columns.
    WrongColumnCount, ///< Columns, variables.
    NotAVector,
    WrongVectorSize, ///< Found, wanted.
    AmbiguousCommas,
    MissingMatrix, ///< Its name.
    UnusedMatrix,
    NotSymmetric,

    // Settings
    GivenTwice,
    UnknownSetting, ///< The settings that there are.
    MissingValue,
    UnknownChoice, ///< The choices.
    NotPositive,
    RelativeToleranceTooLarge,
    OutOfRange,          ///< The range.
    NotOfThisMethod,     ///< The method.
    WrongDirectionCount, ///< Found, wanted.
    DependentDirections,
    Unsuitable,     ///< A method or a setting says why, in InputError::reason.
    WrongBasisSize, ///< Found, wanted.
    SingularBasis,
    UnknownBasisVariable, ///< The variables that there are.

    UndefinedAtOrigin,
    BadFrame,
};

/// Why a text is not a problem, and where.
struct InputError {
    InputFault fault = InputFault::Empty;
    TextSpan span;
    int line = 1;                       ///< From 1, in the whole text.
    int column = 1;                     ///< From 1, in characters.
    std::vector<std::string> arguments; ///< The names and numbers behind the fault.
    std::string excerpt;                ///< The text of the span, cut short if it is long.
    Phrase reason;
    std::string likelyReading;     ///< What was probably meant, if that can be told.
    std::vector<TextChange> fix;   ///< Makes the text say so. In order, and apart from each other.
    std::optional<int> lineInFile; ///< Of the fault in a file that the text loads.
    std::string suitableMethods;   ///< Those that could take the place of one that is unsuitable.
};

} // namespace zigzag
