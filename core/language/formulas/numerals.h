#pragma once

#include "core/language/formulas/scope.h"

namespace zigzag::reading {

bool startsNumber(Text text);
/// Takes "12", "1.5", "1,5" or "2e-3". In "2e-x", the e is not part of the number.
Number takeNumeral(Text& rest, Comma comma);
/// Takes the "e-3" of a numeral, if it has one.
void skipExponent(Text& rest);

/// Refuses "10-6", "5*10-4" and "5.10-4", which pasting has left of powers of ten.
void refuseLostPowerOfTen(Text number);

/// The numerals of a text that have a comma or a point in them, such as "0.5" or "1,500,000".
std::vector<Text> punctuatedNumerals(Text text);
/// Whether the commas of such a numeral could be those of thousands.
bool mayBeGrouped(Text numeral);
/// The text with such numerals spelt so that they mean the same in any problem.
std::string withPlainNumerals(Text text, Comma comma);

} // namespace zigzag::reading
