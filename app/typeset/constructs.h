#pragma once

#include "app/typeset/box.h"
#include "core/formula/formula.h"

namespace zigzag {

// The two-dimensional constructs of mathematics, made of boxes that are already set. They follow the rules of
// TeX, with measures that suit STIX. `em` is the size of the surrounding type.

Box fractionBox(const Box& numerator, const Box& denominator, double em, bool small);
/// A script that is absent is an empty box.
Box scriptsBox(const Box& base, const Box& subscript, const Box& superscript, double em);
Box rootBox(const Box& inside, double em);
/// Centred on the maths axis. Numbers line up on the right; cells that are `centred` do not.
Box tableBox(const std::vector<Box>& cells, const std::vector<bool>& centred, std::size_t columns, double em);

enum class Side { Left, Right };
/// A bracket that is tall enough for `inside`.
Box fenceBox(Formula::Fence fence, Side side, const Box& inside, double em);
Box fencedBox(Formula::Fence fence, const Box& inside, double em);

} // namespace zigzag
