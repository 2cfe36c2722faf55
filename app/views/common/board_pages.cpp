#include "app/views/common/board_pages.h"

#include <algorithm>

namespace zigzag {

void BoardPages::set(int current, int count) {
    current = std::clamp(current, 0, count - 1);
    if (current != current_ || count != count_) {
        current_ = current;
        count_ = count;
        emit changed();
    }
}

bool BoardPages::turn(int pages) {
    const int before = current_;
    set(current_ + pages, count_);
    return current_ != before;
}

} // namespace zigzag
