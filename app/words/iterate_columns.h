#pragma once

#include "app/words/number_format.h"
#include "core/formula/notation.h"
#include "core/run/solution.h"

#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace zigzag {

/// A column of the table of iterates, in the window, the text report and CSV alike. Row k holds x_k and the
/// step taken from it.
struct IterateColumn {
    enum class Kind { StepNumber, Variable, Value, Alpha, Quantity, Basis, Residual, StopValue, Error };
    Kind kind = Kind::StepNumber;
    Index variable = 0; ///< Of the standard form, so that slacks follow the user's variables.
    const zigzag::Quantity* quantity = nullptr;
    StopKind rule = StopKind::RelativeStep; ///< Whose measure it holds, where that is not plain from ‖r‖.

    /// Whether it describes the step from x_k, not x_k itself.
    bool belongsToStep() const;
    bool operator==(const IterateColumn&) const = default;
    bool operator<(const IterateColumn& other) const;
};

/// Whether the iterates of a large system hold ‖e‖, which tells what their x would.
bool listsErrors(const Solution& solution);

/// The columns that fit a run, ordered by their kind.
std::vector<IterateColumn> iterateColumns(const Solution& solution, const Run& run);

/// "x₁" or "α", for people.
QString columnTitle(const Solution& solution, const Run& run, IterateColumn column,
                    const Notation& notation = {});
/// What the column means, in a few words.
QString columnMeaning(const Solution& solution, const Run& run, IterateColumn column);
/// "x1" or "alpha", the same in every language. No two columns share one.
QString columnKey(const Solution& solution, IterateColumn column);

/// The cell as people read it; empty where it has no value.
QString cellText(const Solution& solution, const Run& run, int k, IterateColumn column,
                 const NumberFormat& format);
/// The cell as programs read it: a decimal of full precision, or a list with spaces between its entries.
QString plainCellText(const Solution& solution, const Run& run, int k, IterateColumn column);

/// The shortest decimal that reads back as the same double, in any locale. Empty unless it is finite.
QString plainDecimal(double value);
/// The same, at the end of a text.
void appendPlainDecimal(std::string& text, double value);

} // namespace zigzag
