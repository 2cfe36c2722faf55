#pragma once

#include "app/files/problem_file.h"

namespace zigzag {

/// Turns a CSV or TSV table of [A | b] into the text of a problem. Errors point into the table.
Loading importTable(const QString& table);

/// Whether a text that is no problem as it stands looks like such a table, for input without a telling name.
bool looksLikeTable(const QString& text);

} // namespace zigzag
