#pragma once

#include "core/working/quantity.h"

#include <QRectF>

namespace zigzag {

/// Where a symbol that stands for a quantity has been set.
struct TaggedArea {
    QRectF area;
    Quantity quantity;
};

} // namespace zigzag
