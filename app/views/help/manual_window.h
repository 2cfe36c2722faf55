#pragma once

#include <QCoreApplication>
#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace zigzag {

/// The pages of the manual, beside their list.
class ManualWindow : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ManualWindow)

public:
    explicit ManualWindow(QWidget& parent);

    /// By the name of its file, such as "window.md".
    void showPage(const QString& page);

protected:
    void changeEvent(QEvent* event) override;

private:
    QStringList pages_;
    QListWidget* list_;
    QTextBrowser* browser_;
};

} // namespace zigzag
