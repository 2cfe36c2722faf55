#include "app/files/table_import.h"

#include "app/words/input_words.h"
#include "core/language/reading/reader.h"
#include "core/problem/input_limits.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>

namespace zigzag {
namespace {

struct TableWords {
    Q_DECLARE_TR_FUNCTIONS(TableWords)
};

struct Cell {
    QString text;
    int line = 1;
    int column = 1;
};
using Row = std::vector<Cell>; ///< Without the empty cells at its end.

/// More than the largest system needs, with its labels and margins.
constexpr std::size_t mostImportedRows = 2 * limits::variables;

FileError errorAt(const Cell& cell, const QString& message) {
    return {message, cell.line, cell.column};
}

/// A comment or a Markdown fence; not a spreadsheet's error value such as #DIV/0!, which has to be refused.
bool isRemark(const Row& row) {
    static const QRegularExpression remark(QStringLiteral("^(```|#(?![A-Z/0]+[!?]?$))"));
    return row[0].text.contains(remark);
}

/// The rows that hold anything, by RFC 4180.
std::vector<Row> splitRows(const QString& table, QChar separator) {
    std::vector<Row> rows;
    Row row;
    Cell cell;
    Cell place;
    bool quoted = false;
    std::size_t emptyCells = 0;
    for (qsizetype i = 0; i <= table.size() && rows.size() <= mostImportedRows; ++i) {
        const QChar character = i < table.size() ? table[i] : u'\n';
        place.line += character == u'\n' ? 1 : 0;
        place.column = character == u'\n' ? 1 : place.column + 1;
        if (character == u'"') {
            cell.text += !quoted && i > 0 && table[i - 1] == u'"' ? "\"" : "";
            quoted = !quoted;
            continue;
        }
        if ((quoted && i < table.size()) || (character != separator && character != u'\n')) {
            cell.text += character;
            continue;
        }
        cell.text = cell.text.simplified();
        if (cell.text.isEmpty()) {
            emptyCells += separator == u' ' ? 0 : 1;
        } else if (row.size() <= mostImportedRows) {
            row.insert(row.end(), std::min(std::exchange(emptyCells, 0), mostImportedRows),
                       {{}, cell.line, cell.column - 1});
            row.push_back(cell);
        }
        cell = place;
        if (character == u'\n') {
            if (!row.empty() && !isRemark(row)) {
                rows.push_back(row);
            }
            row.clear();
            emptyCells = 0;
        }
    }
    return rows;
}

bool isNumeric(const Cell& cell) {
    static const QRegularExpression start(
        QStringLiteral("^'?[-+−–(]? ?[.,]?[0-9½¼¾⅓⅔][^\\p{L}]*([eE][^\\p{L}]+)?$"));
    return start.match(cell.text).hasMatch();
}

/// A row of numbers, perhaps after a label; not a title or a header.
bool isData(const Row& row) {
    const auto numbers = std::count_if(row.begin(), row.end(), isNumeric);
    const auto filled =
        std::count_if(row.begin(), row.end(), [](const Cell& cell) { return !cell.text.isEmpty(); });
    return numbers >= 2 || (numbers == 1 && filled > 1 && isNumeric(row.back()) && filled > 2);
}

/// A tab or a semicolon wins over a comma, which may then be decimal.
QChar separatorOf(const QString& table) {
    for (const QChar separator : {u'\t', u';', u'|', u',', u' '}) {
        if (table.contains(separator)) {
            const std::vector<Row> rows = splitRows(table, separator);
            if (std::any_of(rows.begin(), rows.end(), isData)) {
                return separator;
            }
        }
    }
    return u',';
}

/// Drops the columns that hold no number at all: margins, labels, notes, and the bar or "=" before b.
void dropTextColumns(std::vector<Row>& rows, const Row& header) {
    for (std::size_t j = rows[0].size(); j-- > 0;) {
        const bool isText = std::all_of(rows.begin(), rows.end(), [&](const Row& row) {
            return j < row.size() && !isNumeric(row[j]) &&
                   (j == 0 || j > rows.size() || row[j].text.isEmpty() || row[j].text == "|" ||
                    row[j].text == "=");
        });
        // A data frame's index has no heading.
        const bool isIndex = j == 0 && header.size() == rows[0].size() && header[0].text.isEmpty() &&
                             rows[0].size() == rows.size() + 2;
        if (isText || isIndex) {
            for (Row& row : rows) {
                row.erase(row.begin() + static_cast<std::ptrdiff_t>(j));
            }
        }
    }
}

bool namesRightSide(const Cell& cell) {
    static const QRegularExpression name(QStringLiteral("^(b|rhs|right[- ]hand side)$"),
                                         QRegularExpression::CaseInsensitiveOption);
    return cell.text.contains(name);
}

/// The last heading that names b, as a row of units may follow it.
Row headerAmong(const std::vector<Row>& heading) {
    const auto named = std::find_if(heading.rbegin(), heading.rend(), [](const Row& row) {
        return row.size() > 1 && std::any_of(row.begin(), row.end(), namesRightSide);
    });
    if (named != heading.rend()) {
        return *named;
    }
    return heading.empty() ? Row() : heading.back();
}

/// Puts the column that the header calls b last, and those that it calls x1, x2, … in their order.
void orderColumns(std::vector<Row>& rows, const Row& header) {
    // A header may leave out the column of the rows' labels.
    const std::size_t shift = header.size() + 1 == rows[0].size() && !isNumeric(rows[0][0]) ? 1 : 0;
    std::vector<std::size_t> places;
    for (std::size_t j = shift; j < std::min(header.size() + shift, rows[0].size()); ++j) {
        const auto hasNumber = [j](const Row& row) { return j < row.size() && isNumeric(row[j]); };
        if (!header[j - shift].text.isEmpty() && std::any_of(rows.begin(), rows.end(), hasNumber)) {
            places.push_back(j);
        }
    }
    const auto nameAt = [&](std::size_t j) { return header[j - shift].text.toLower(); };
    const auto countOf = [&](const QString& name) {
        return std::count_if(places.begin(), places.end(), [&](std::size_t j) { return nameAt(j) == name; });
    };
    // In "a, b, c" and "a, b, rhs", b is the second variable.
    const bool isVariable = countOf("a") == 1 || countOf("c") > 0 || countOf("rhs") > 0;
    const auto rank = [&](std::size_t j) {
        const bool isLast = namesRightSide(header[j - shift]) && !(isVariable && nameAt(j) == u"b");
        const int index = nameAt(j).startsWith(u'x') ? nameAt(j).sliced(1).toInt() : 0;
        return std::pair(isLast, index > 0 ? index : limits::variables + 1);
    };
    std::vector<std::size_t> order = places;
    const bool areNumbered = std::count_if(places.begin(), places.end(), [&](std::size_t j) {
                                 return rank(j).second <= limits::variables;
                             }) == std::ssize(rows);
    std::stable_sort(order.begin(), order.end(), [&](std::size_t i, std::size_t j) {
        return areNumbered ? rank(i) < rank(j) : rank(i).first < rank(j).first;
    });
    for (Row& row : rows) {
        const Row typed = row;
        for (std::size_t i = 0; i < places.size() && places.back() < row.size(); ++i) {
            row[places[i]] = typed[order[i]];
        }
    }
}

std::optional<FileError> checkShape(const std::vector<Row>& rows) {
    if (rows.size() > limits::variables) {
        return errorAt(rows[limits::variables][0],
                       inputMessage({.fault = InputFault::TooManyVariables,
                                     .arguments = {std::to_string(limits::variables)}}));
    }
    for (const Row& row : rows) {
        if (row.size() != rows[0].size()) {
            return errorAt(
                row.empty() ? rows[0][0] : row[0],
                inputMessage({.fault = InputFault::RaggedRows,
                              .arguments = {std::to_string(row.size()), std::to_string(rows[0].size())}}));
        }
    }
    if (rows[0].size() != rows.size() + 1) {
        return errorAt(rows[0][0],
                       TableWords::tr("A table of [A | b] has one more column than rows, but this one "
                                      "is %1×%2. With decimal commas, separate the cells with “;”.")
                           .arg(rows.size())
                           .arg(rows[0].size()));
    }
    return std::nullopt;
}

/// The cell as the problem language spells it, with a decimal point.
std::variant<QString, FileError> spellCell(const Cell& cell, QChar separator) {
    if (cell.text.isEmpty()) {
        return errorAt(cell, TableWords::tr("A cell is empty. Write 0 for a zero."));
    }
    // Where commas part the cells, a quoted "1,500" may well be fifteen hundred.
    static const QRegularExpression thousands(QStringLiteral("^[-+−]?[1-9]\\d{0,2},\\d{3}$"));
    if (separator == u',' && thousands.match(cell.text).hasMatch()) {
        return errorAt(cell,
                       TableWords::tr("The comma in “%1” could mark decimals or thousands. Write the number "
                                      "with a decimal point, or without the comma.")
                           .arg(cell.text));
    }
    if (cell.text.startsWith(u'(')) {
        return errorAt(cell, TableWords::tr("The brackets in “%1” could mean a negative number. Write it "
                                            "with a minus sign, or without brackets.")
                                 .arg(cell.text));
    }
    QString text = cell.text.mid(cell.text.startsWith(u'\'') ? 1 : 0);
    static const QRegularExpression grouped(
        QStringLiteral("^[-+−]?[1-9]\\d{0,2}([ .,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?$"));
    if (const auto match = grouped.match(text);
        match.hasMatch() &&
        (match.captured(1) == " " || match.capturedLength(2) + match.capturedLength(3) > 0)) {
        text.remove(match.captured(1));
    }
    text.replace(u',', u'.');
    if (text.contains(u'#') || !readConstant(text.toStdString())) {
        return errorAt(
            cell, inputMessage({.fault = InputFault::ExpectedNumber, .excerpt = cell.text.toStdString()}));
    }
    return text.remove(u' ');
}

} // namespace

Loading importTable(const QString& table) {
    const QChar separator = separatorOf(table);
    std::vector<Row> rows = splitRows(table, separator);
    const auto firstData = std::find_if(rows.begin(), rows.end(), isData);
    if (firstData == rows.end()) {
        return FileError{
            TableWords::tr("The table has no rows of numbers. It should hold A, with b as its last column.")};
    }
    const std::vector<Row> heading(rows.begin(), firstData);
    rows.erase(rows.begin(), firstData);
    const Row header = headerAmong(heading);
    orderColumns(rows, header);
    dropTextColumns(rows, header);
    if (const auto error = checkShape(rows)) {
        return *error;
    }
    QStringList a;
    QStringList b;
    for (const Row& row : rows) {
        QStringList cells;
        for (const Cell& cell : row) {
            const auto spelt = spellCell(cell, separator);
            if (const auto* error = std::get_if<FileError>(&spelt)) {
                return *error;
            }
            cells.append(std::get<QString>(spelt));
        }
        b.append(cells.takeLast());
        a.append(cells.join(u' '));
    }
    QString text = "A = [" + a.join("\n     ") + "]\nb = [" + b.join("; ") + "]\n";
    const auto title = std::find_if(heading.begin(), heading.end(), [](const Row& row) {
        return row.size() == 1 && !row[0].text.startsWith("sep=");
    });
    if (title != heading.end()) {
        text.prepend("title: " + QString(title->front().text).replace(u'#', "\\#") + u'\n');
    }
    return LoadedText{text, true};
}

bool looksLikeTable(const QString& text) {
    static const QRegularExpression problemSigns(QStringLiteral("(?<!sep)=|[\\[^<>≤≥]|^\\s*(min|max)"),
                                                 QRegularExpression::CaseInsensitiveOption |
                                                     QRegularExpression::MultilineOption);
    if (text.contains(problemSigns)) {
        return false;
    }
    const std::vector<Row> rows = splitRows(text, separatorOf(text));
    return !rows.empty() && rows.back().size() > 1 && isData(rows.back()) &&
           std::all_of(rows.back().begin() + 1, rows.back().end(), isNumeric);
}

} // namespace zigzag
