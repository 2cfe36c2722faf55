#include "core/language/formulas/scope.h"

namespace zigzag::reading {

Text Scope::wordAt(Text text) const {
    Text longest;
    for (const auto& [name, value] : constants) {
        if (isLatin(at(name, 1)) && name.size() > longest.size() && text.starts_with(name)) {
            longest = text.substr(0, name.size());
        }
    }
    return longest;
}

} // namespace zigzag::reading
