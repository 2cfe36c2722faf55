#include "app/export/table_csv.h"

#include "app/words/iterate_columns.h"
#include "app/words/run_words.h"

#include <QTextStream>

#include <algorithm>
#include <set>

namespace zigzag {

QString csvText(QString text) {
    if (const QString start = text.trimmed();
        !start.isEmpty() && QStringView(u"=+-@").contains(start.front())) {
        text.prepend(u'\'');
    }
    const auto isSpecial = [](QChar character) { return QStringView(u"\",;\t\r\n").contains(character); };
    if (std::any_of(text.cbegin(), text.cend(), isSpecial)) {
        return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
    }
    return text;
}

void writeTableCsv(QTextStream& out, const Solution& solution) {
    std::set<IterateColumn> columns;
    for (const Run& run : solution.runs) {
        const std::vector<IterateColumn> own = iterateColumns(solution, run);
        columns.insert(own.begin(), own.end());
    }
    out << "method,label";
    for (const IterateColumn column : columns) {
        out << ',' << csvText(columnKey(solution, column));
    }
    out << '\n';
    for (const Run& run : solution.runs) {
        const QString names =
            QString::fromUtf8(run.method().keyword) + u',' + csvText(runName(solution, run));
        for (int k = 0; k <= run.stepCount(); ++k) {
            out << names;
            for (const IterateColumn column : columns) {
                const QString cell = plainCellText(solution, run, k, column);
                out << ',' << (column.kind == IterateColumn::Kind::Basis ? csvText(cell) : cell);
            }
            out << '\n';
        }
    }
}

} // namespace zigzag
