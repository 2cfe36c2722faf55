#include "app/scene/systems/matrix_picture.h"

#include "app/words/run_words.h"
#include "core/methods/engine/shared_settings.h"
#include "core/studies/systems/matrix_pattern.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct MatrixWords {
    Q_DECLARE_TR_FUNCTIONS(MatrixWords)
};

QString formatBytes(double bytes) {
    const std::array units{"B", "kB", "MB", "GB", "TB", "PB"};
    std::size_t unit = 0;
    for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) {
        bytes /= 1000;
    }
    return formatDecimal(bytes, 3) + QChar::Nbsp + units[unit];
}

struct PatternPanel {
    PatternCells cells;
    QString name;
    QString detail;
    QColor colour;
};

/// It is laid out in pixels, so that the panels are square and as large as they can be.
class MatrixPicture : public SystemPicture {
public:
    MatrixPicture(ChartHeading heading, std::vector<PatternPanel> panels)
        : SystemPicture(std::move(heading)), panels_(std::move(panels)) {}

    Scene backdrop(const PictureState& state, const Projection& projection) override {
        const double line = std::max(15 * projection.unit, state.theme.smallestType) + 8 * projection.unit;
        const double gap = 14 * projection.unit;
        const QRectF room = projection.frame;
        const auto count = static_cast<int>(panels_.size());
        const auto sideWith = [&](int columns) {
            const int rows = (count + columns - 1) / columns;
            return std::min(room.width() / columns - gap, room.height() / rows - 2 * line - gap);
        };
        int columns = count;
        for (int fewer = count - 1; fewer > 0; --fewer) {
            columns = sideWith(fewer) > sideWith(columns) ? fewer : columns;
        }
        const int rows = (count + columns - 1) / columns;
        const double side = std::max(sideWith(columns), 10.0);
        const double pitch = std::min(room.width() / columns, 1.6 * side);
        Scene scene;
        for (int i = 0; i < count; ++i) {
            const int row = i / columns;
            const QPointF top =
                room.center() + QPointF((i % columns - (columns - 1) / 2.0) * pitch,
                                        (row - rows / 2.0) * (side + 2 * line + gap) + gap / 2);
            const PatternPanel& panel = panels_[i];
            addCells(scene, panel, {top.x() - side / 2, top.y(), side, side}, projection, state.theme);
            const auto below = [&](double pixels) {
                return projection.planePointAt(top + QPointF(0, side + pixels));
            };
            scene.labels.push_back(
                pinnedText(Role::Frame, panel.name, state.theme.ink, 15, below(0), {0, -1}));
            scene.labels.push_back(
                pinnedText(Role::Frame, panel.detail, state.theme.mutedInk, 14, below(line), {0, -1}));
        }
        return scene;
    }

private:
    static void addCells(Scene& scene, const PatternPanel& panel, const QRectF& square,
                         const Projection& projection, const Theme& theme) {
        const auto add = [&](Role role, const QRectF& rect, const QColor& colour) {
            scene.shapes.push_back({role, rectangle(projection.planePointAt(rect.topLeft()),
                                                    projection.planePointAt(rect.bottomRight()), colour)});
        };
        add(Role::Frame, square.adjusted(-1, -1, 1, 1), theme.levelLine);
        add(Role::Ground, square, theme.panel);
        const auto& isFilled = panel.cells.isFilled;
        const double cell = square.width() / static_cast<double>(isFilled.rows());
        // Large cells stand apart, and neighbours among the small ones are one shape.
        const bool standApart = cell >= 6;
        const double inset = standApart ? std::max(0.5, 0.06 * cell) : std::min(0.0, (cell - 1.5) / 2);
        for (int i = 0; i < isFilled.rows(); ++i) {
            for (int j = 0, end = 1; j < isFilled.cols(); j = end++) {
                if (!isFilled(i, j)) {
                    continue;
                }
                while (!standApart && end < isFilled.cols() && isFilled(i, end)) {
                    ++end;
                }
                const QRectF cells(square.left() + j * cell, square.top() + i * cell, (end - j) * cell, cell);
                add(Role::NonZero, cells.adjusted(inset, inset, -inset, -inset), panel.colour);
            }
        }
    }

    std::vector<PatternPanel> panels_;
};

class MatrixPictures : public PictureMaker {
public:
    std::shared_ptr<FlatPicture> pictureOf(const PictureState& state, const Patience& patience) override {
        if (studied_.turnTo(state.solution, state.focusedRun) == StudiedRun::Change::Problem || !pattern_) {
            pattern_.reset();
            pattern_ = patternOf(studied_.system().a, patience.withPreparation);
        }
        if (!pattern_) {
            return nullptr;
        }
        const MatrixPattern& a = *pattern_;
        const auto share = [&](const MatrixPattern& pattern) {
            return MatrixWords::tr("non-zeros: %1").arg(formatCount(pattern.nonZeros));
        };
        const auto perRow = static_cast<double>(a.nonZeros) / static_cast<double>(a.size);
        std::vector<PatternPanel> panels{{a.whole, QStringLiteral("A"),
                                          MatrixWords::tr("per row: %1").arg(formatDecimal(perRow, 3)),
                                          state.theme.ink}};
        if (a.corner) {
            panels.push_back({*a.corner, MatrixWords::tr("its top left corner"),
                              QStringLiteral("%1 × %1").arg(formatCount(a.corner->rows)), state.theme.ink});
        }
        if (const Preconditioner kind = preconditionerOf(studied_.run().choice.settings);
            kind != Preconditioner::None) {
            const MatrixPattern m = preconditionerPattern(a, kind);
            const QString name =
                kind == Preconditioner::Jacobi ? QStringLiteral("M") : MatrixWords::tr("M’s factor");
            panels.push_back({m.corner.value_or(m.whole),
                              m.corner ? MatrixWords::tr("%1, corner").arg(name) : name, share(m),
                              state.theme.runStyle(*state.solution, state.focusedRun).colour});
        }
        return std::make_shared<MatrixPicture>(
            ChartHeading{QStringLiteral("n = %1 · %2").arg(formatCount(a.size), share(a)),
                         MatrixWords::tr("%1 by compressed rows, %2 as a dense matrix")
                             .arg(formatBytes(a.sparseBytes()), formatBytes(a.denseBytes()))},
            std::move(panels));
    }

private:
    StudiedRun studied_;
    std::optional<MatrixPattern> pattern_;
};

} // namespace

std::unique_ptr<PictureMaker> matrixPictures() {
    return std::make_unique<MatrixPictures>();
}

} // namespace zigzag
