#include "app/views/entry/problem_highlighter.h"

#include <QRegularExpression>

namespace zigzag {

ProblemHighlighter::ProblemHighlighter(const Theme& theme, QObject* parent)
    : QSyntaxHighlighter(parent), theme_(theme) {}

void ProblemHighlighter::highlightBlock(const QString& line) {
    static const QRegularExpression opening(
        R"(^\s*(?:\p{L}[\p{L}-]*\s*:|(?:m(?:in|ax)(?:imi[sz]e)?|subject\s+to)\b|s\.t\.|-{3,}\s*$))",
        QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch match = opening.match(line); match.hasMatch()) {
        setFormat(0, static_cast<int>(match.capturedLength()), theme_.accent);
    }
    if (const qsizetype comment = line.indexOf(u'#'); comment >= 0) {
        QTextCharFormat format;
        format.setForeground(theme_.mutedInk);
        format.setFontItalic(true);
        setFormat(static_cast<int>(comment), static_cast<int>(line.size() - comment), format);
    }
}

} // namespace zigzag
