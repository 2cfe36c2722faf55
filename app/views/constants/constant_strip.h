#pragma once

#include <QCoreApplication>
#include <QScrollArea>

#include <vector>

class QGridLayout;

namespace zigzag {

class ConstantSlider;
struct Workspace;

/// A slider for each constant, under the picture. It is hidden while the problem has none, and scrolls if it
/// has very many.
class ConstantStrip : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(ConstantStrip)

public:
    ConstantStrip(Workspace& workspace, QWidget* parent);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* content, QEvent* event) override;

private:
    void followProblem();
    void clear();
    void arrange();

    Workspace& workspace_;
    QGridLayout* grid_;
    std::vector<ConstantSlider*> sliders_;
    int columns_ = 0;
    bool isStale_ = false; ///< The sliders are those of another problem.
};

} // namespace zigzag
