#include "app/views/basis/standard_form_view.h"

#include "app/views/common/typed_numbers.h"
#include "app/words/plain_text.h"
#include "core/formula/problem_formulas.h"
#include "core/problem/constraint_variables.h"
#include "core/run/solution.h"

#include <QPainter>

#include <algorithm>
#include <map>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostRows = 6;
constexpr Index mostColumns = 8;

/// "+ 3x₁", or nothing for a zero.
Formula termOf(const StandardForm& form, Index equation, Index column) {
    const Number& coefficient = form.a(equation, column);
    if (coefficient.isZero()) {
        return {};
    }
    const auto before = form.a.row(equation).head(column);
    const bool leads =
        !form.curved[equation] && std::all_of(before.begin(), before.end(), std::mem_fn(&Number::isZero));
    const char* plus = leads ? "" : "+\u200a";
    return row({upright(coefficient.sign() < 0 ? "−\u200a" : plus),
                abs(coefficient) == 1 ? Formula() : value(abs(coefficient)), variable(form.names[column])});
}

/// One term of a sum, without its sign.
struct Summand {
    Expression size;
    bool isNegative = false;
};

/// Those of the outermost sum, in order. A long formula is left whole.
std::vector<Summand> summandsOf(const Expression& sum) {
    constexpr std::size_t mostNodes = 200;
    const auto& nodes = sum.nodes();
    std::vector<Summand> summands;
    auto id = static_cast<Expression::NodeId>(nodes.size()) - 1;
    for (; nodes.size() <= mostNodes &&
           (nodes[id].operation == Operation::Add || nodes[id].operation == Operation::Subtract);
         id = nodes[id].left) {
        summands.push_back({sum.partAt(nodes[id].right), nodes[id].operation == Operation::Subtract});
    }
    const bool isNegated = nodes[id].operation == Operation::Negate;
    summands.push_back({sum.partAt(isNegated ? nodes[id].left : id), isNegated});
    std::reverse(summands.begin(), summands.end());
    return summands;
}

/// Whether a sign before it would need brackets.
bool isSumOrSigned(const Expression& term) {
    const Expression::Node* node = &term.nodes().back();
    if (node->operation == Operation::Add || node->operation == Operation::Subtract) {
        return true;
    }
    while (node->operation == Operation::Multiply) {
        node = &term.nodes()[node->left];
    }
    return node->operation == Operation::Negate || node->constant.sign() < 0;
}

/// The left side of a curved row, with each term in the column of its first variable.
std::vector<Formula> curvedCells(const StandardForm& form, Index equation) {
    std::vector<std::vector<Summand>> columns(form.userVariables);
    Index column = 0;
    for (Summand& summand : summandsOf(form.curved[equation]->left)) {
        const std::vector<Index> variables = variablesIn(summand.size);
        column = variables.empty() ? column : variables.front();
        columns[column].push_back(std::move(summand));
    }
    std::vector<Formula> cells;
    cells.reserve(columns.size());
    bool leads = true;
    for (const std::vector<Summand>& summands : columns) {
        std::vector<Formula> parts;
        for (const auto& [size, isNegative] : summands) {
            const std::string sign = isNegative ? "−" : "+";
            const bool isSigned = !std::exchange(leads, false) || isNegative;
            if (isSigned) {
                parts.push_back(parts.empty() ? upright(sign + "\u200a") : op(sign));
            }
            const Formula term = expression(size, form.names, mostColumns);
            parts.push_back(isSigned && isSumOrSigned(size) ? fenced(term) : term);
        }
        cells.push_back(row(std::move(parts)));
    }
    return cells;
}

} // namespace

StandardFormView::StandardFormView(const Workspace& workspace, QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Standard form"));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    watchBasis(workspace, *this, [this](const ShownBasis& shown) { describe(shown); });
}

void StandardFormView::describe(const ShownBasis& shown) {
    const bool sameEquations = shown.state.sharesBackdrop(shown_.state);
    shown_ = shown;
    update();
    const auto& solution = shown.state.solution;
    const bool hasRows = solution && solution->standardForm && solution->standardForm->rows() > 0;
    setVisible(hasRows);
    if (sameEquations || !hasRows) {
        return;
    }
    numbers_ = formatAsTyped(solution->problem, shown.state.numbers);
    const StandardForm& form = *solution->standardForm;
    const std::vector<Index> rows = elidedIndices(form.rows(), mostRows);
    const auto addColumn = [&](Index variable, const std::function<Formula(Index)>& cell) {
        Column& column = columns_.emplace_back(Column{variable, {}});
        for (const Index equation : rows) {
            column.cells.push_back(equation == omitted ? upright("⋮") : cell(equation));
        }
    };
    std::map<Index, std::vector<Formula>> curved;
    for (const Index equation : rows) {
        if (equation != omitted && form.curved[equation]) {
            curved[equation] = curvedCells(form, equation);
        }
    }
    columns_.clear();
    for (const Index column : elidedIndices(form.columns(), mostColumns)) {
        addColumn(column, [&](Index equation) {
            if (column == omitted) {
                return upright("⋯");
            }
            return form.curved[equation] && column < form.userVariables ? curved[equation][column]
                                                                        : termOf(form, equation, column);
        });
        // A term such as xy does not tell whose column it stands in.
        if (column != omitted && form.isCurved()) {
            columns_.back().name = variable(form.names[column]);
        }
    }
    addColumn(omitted, [&](Index equation) {
        const auto& sides = form.curved[equation];
        return row({upright("= "),
                    sides ? expression(sides->right, form.names, mostColumns) : value(form.b[equation])});
    });

    QStringList spoken;
    for (const Formula& line : equations(form, mostRows)) {
        spoken << plainText(line, shown.state.numbers);
    }
    setAccessibleDescription(spoken.join('\n'));
    laidOutFor_ = {};
    updateGeometry();
}

const StandardFormView::Layout& StandardFormView::layoutFor(int width) const {
    if (const std::pair wanted(width, fontMetrics().height()); std::exchange(laidOutFor_, wanted) == wanted) {
        return layout_;
    }
    double pixelSize = std::round(1.05 * fontMetrics().height());
    for (int attempt = 0; attempt < 3; ++attempt) {
        layout_ = {{}, {0}, pixelSize, 1.3 * pixelSize};
        for (const Column& column : columns_) {
            double widest = std::max(0.8 * pixelSize, headingOf(column, false, pixelSize).width());
            auto& cells = layout_.cells.emplace_back();
            for (const Formula& cell : column.cells) {
                const TypesetFormula& type = cells.emplace_back(cell, TypeStyle{pixelSize, numbers_, true});
                widest = std::max(widest, type.width());
                layout_.rowHeight = std::max(layout_.rowHeight, type.ascent() + type.descent() + 3);
            }
            layout_.edges.push_back(layout_.edges.back() + widest + 0.42 * pixelSize);
        }
        if (layout_.edges.back() <= width) {
            break;
        }
        pixelSize = std::max(4.0, std::floor(pixelSize * width / layout_.edges.back()));
    }
    return layout_;
}

TypesetFormula StandardFormView::headingOf(const Column& column, bool basic, double pixelSize) {
    const Formula side = symbol(basic ? "B" : "N");
    return {column.name.isEmpty() ? side : row({column.name, upright(":\u200a"), side}),
            {.pixelSize = std::round(0.85 * pixelSize)}};
}

double StandardFormView::headingHeight() const {
    return shown_.basis ? 0.95 * fontMetrics().height() : 0;
}

int StandardFormView::heightForWidth(int width) const {
    const double rows = columns_.empty() ? 0 : static_cast<double>(columns_.front().cells.size());
    return qRound(headingHeight() + rows * layoutFor(width).rowHeight + 4);
}

QRect StandardFormView::columnRect(Index variable) const {
    const Layout& layout = layoutFor(width());
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (columns_[i].variable == variable) {
            return {QPoint(qRound(layout.edges[i]), 0),
                    QPoint(qRound(layout.edges[i + 1]) - 3, heightForWidth(width()) - 1)};
        }
    }
    return {};
}

void StandardFormView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme& theme = shown_.state.theme;
    const Layout& layout = layoutFor(width());
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (const Index variable = columns_[i].variable; shown_.basis && variable != omitted) {
            const auto isIn = [&](const BasisState& basisState) {
                return std::binary_search(basisState.basic.begin(), basisState.basic.end(), variable);
            };
            const bool basic = isIn(shown_.basis->now());
            const QColor side = sideColour(theme, basic);
            const QRectF rect = QRectF(columnRect(variable)).adjusted(0.5, 1, 0, -1);
            painter.setPen(basic == isIn(shown_.basis->before()) ? QPen(Qt::NoPen) : QPen(side, 2));
            painter.setBrush(blend(side, theme.paper, 0.8));
            painter.drawRoundedRect(rect, 3, 3);
            const TypesetFormula heading = headingOf(columns_[i], basic, layout.pixelSize);
            heading.paint(painter, {rect.center().x() - heading.width() / 2, headingHeight() - 1},
                          blend(side, theme.ink, 0.45));
        }
        for (std::size_t line = 0; line < layout.cells[i].size(); ++line) {
            const TypesetFormula& type = layout.cells[i][line];
            const double left = i + 1 == columns_.size()
                                    ? layout.edges[i] + 2
                                    : layout.edges[i + 1] - 0.27 * layout.pixelSize - type.width();
            const double baseline = headingHeight() + (static_cast<double>(line) + 0.5) * layout.rowHeight +
                                    0.27 * layout.pixelSize;
            type.paint(painter, {left, baseline}, theme.ink);
        }
    }
}

} // namespace zigzag
