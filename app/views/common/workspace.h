#pragma once

#include "app/document/comparison.h"
#include "app/document/cursor.h"
#include "app/document/document.h"
#include "app/document/quiz.h"
#include "app/views/common/appearance.h"
#include "app/views/common/board_pages.h"
#include "app/views/common/pointer.h"

namespace zigzag {

/// The state that the views of one window observe.
struct Workspace {
    Workspace() {
        for (const auto signal : {&Document::problemReplaced, &Document::problemTypedOver}) {
            QObject::connect(&document, signal, &pointer, [this] { pointer.setProbe(std::nullopt); });
        }
    }

    Document document;
    Cursor cursor{document};
    Comparison comparison{document};
    Quiz quiz{comparison, cursor};
    Appearance appearance;
    Pointer pointer;
    BoardPages boardPages;
};

} // namespace zigzag
