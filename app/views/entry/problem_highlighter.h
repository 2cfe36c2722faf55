#pragma once

#include "app/scene/base/theme.h"

#include <QSyntaxHighlighter>

namespace zigzag {

/// Colours the words of the problem language, and greys comments. The mathematics stays in plain ink.
class ProblemHighlighter : public QSyntaxHighlighter {
public:
    ProblemHighlighter(const Theme& theme, QObject* parent);

protected:
    void highlightBlock(const QString& line) override;

private:
    const Theme& theme_;
};

} // namespace zigzag
