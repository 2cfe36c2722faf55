#include "app/views/entry/line_folding.h"

namespace zigzag {
namespace {

constexpr QStringView foldMark = u"↩\n";
constexpr qsizetype longestPiece = 2000;

} // namespace

QString foldLongLines(const QString& text) {
    QString folded;
    qsizetype copied = 0;
    for (qsizetype begin = 0; text.size() - begin > longestPiece;) {
        const qsizetype lineBreak = QStringView(text).mid(begin, longestPiece + 1).lastIndexOf(u'\n');
        if (lineBreak >= 0) {
            begin += lineBreak + 1;
            continue;
        }
        begin += longestPiece - (text[begin + longestPiece].isLowSurrogate() ? 1 : 0);
        folded.append(QStringView(text).mid(copied, begin - copied)).append(foldMark);
        copied = begin;
    }
    return copied == 0 ? text : folded.append(QStringView(text).mid(copied));
}

QString unfoldLines(QString folded) {
    return folded.remove(foldMark.toString());
}

qsizetype foldedPosition(QStringView folded, qsizetype position) {
    for (qsizetype mark = folded.indexOf(foldMark); mark >= 0 && mark <= position;
         mark = folded.indexOf(foldMark, mark + foldMark.size())) {
        position += foldMark.size();
    }
    return position;
}

} // namespace zigzag
