#include "app/views/entry/problem_highlighter.h"

#include "core/language/reading/reader.h"

#include <QRegularExpression>

namespace zigzag {

ProblemHighlighter::ProblemHighlighter(const Theme& theme, QObject* parent)
    : QSyntaxHighlighter(parent), theme_(theme) {}

void ProblemHighlighter::highlightBlock(const QString& line) {
    static const QRegularExpression settingOrSeparator(R"(^\s*(?:\p{L}[\p{L}-]*\s*:|-{3,}\s*$))");
    constexpr qsizetype longestOpening = 80;
    if (const QRegularExpressionMatch match = settingOrSeparator.match(line); match.hasMatch()) {
        setFormat(0, static_cast<int>(match.capturedLength()), theme_.accent);
    } else if (const std::string start = line.left(longestOpening).toStdString();
               const auto end = endOfOpeningKeyword(start)) {
        setFormat(0, static_cast<int>(QString::fromStdString(start.substr(0, *end)).size()), theme_.accent);
    }
    static const QRegularExpression generator(R"(\b(?:load|poisson[123]d|hilbert|linspace)(?=\())");
    static const QRegularExpression fileName(R"(load\(\s*(?:"[^"]*"|'[^']*'|“[^”]*”))");
    if (line.left(line.indexOf(u':')).contains(u'=')) { // Not in a caption.
        for (const QRegularExpressionMatch& call : generator.globalMatch(line)) {
            setFormat(static_cast<int>(call.capturedStart()), static_cast<int>(call.capturedLength()),
                      theme_.accent);
        }
    }
    qsizetype comment = line.indexOf(u'#');
    for (const QRegularExpressionMatch& name : fileName.globalMatch(line)) {
        if (name.capturedStart() < comment && comment < name.capturedEnd()) {
            comment = line.indexOf(u'#', name.capturedEnd());
        }
    }
    if (comment >= 0) {
        QTextCharFormat format;
        format.setForeground(theme_.mutedInk);
        format.setFontItalic(true);
        setFormat(static_cast<int>(comment), static_cast<int>(line.size() - comment), format);
    }
}

} // namespace zigzag
