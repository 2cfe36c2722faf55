#pragma once

namespace zigzag {

/// Fusion without the gradients, with underlined tabs, and with controls that can be seen from afar in either
/// theme.
void useFlatStyle();

} // namespace zigzag
