#pragma once

#include "core/formula/symbol_tag.h"

#include <QRectF>

namespace zigzag {

/// Where a symbol that stands for a quantity has been set.
struct TaggedArea {
    QRectF area;
    SymbolTag symbolTag;

    bool operator==(const TaggedArea&) const = default;
};

} // namespace zigzag
