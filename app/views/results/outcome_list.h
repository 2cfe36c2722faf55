#pragma once

#include <QTextBrowser>

namespace zigzag {

struct Workspace;

/// Says why each run stopped, once the cursor has reached its end.
class OutcomeList : public QTextBrowser {
    Q_OBJECT

public:
    explicit OutcomeList(Workspace& workspace, QWidget* parent = nullptr);

    /// The height that shows every sentence; 0 if there is none.
    int heightForWidth(int width) const override;

signals:
    void sentencesChanged();

protected:
    void changeEvent(QEvent* event) override;

private:
    std::vector<int> endedRuns() const;
    void writeSentences();

    Workspace& workspace_;
    std::vector<int> listed_;
};

} // namespace zigzag
