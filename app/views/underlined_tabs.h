#pragma once

#include <QTabBar>

namespace zigzag {

struct Theme;

/// Tabs as bare words, the current one bold and underlined.
class UnderlinedTabs : public QTabBar {
public:
    explicit UnderlinedTabs(const Theme& theme, QWidget* parent = nullptr);

protected:
    QSize tabSizeHint(int index) const override;
    QSize minimumTabSizeHint(int index) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    QFont fontFor(bool current) const;

    const Theme& theme_;
};

} // namespace zigzag
