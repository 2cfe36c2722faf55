#include "app/views/files/file_drops.h"

#include <QDropEvent>
#include <QMimeData>
#include <QTimer>
#include <QWidget>
#include <QWindow>

namespace zigzag {
namespace {

/// Watches the native window, which gets each drag before the widget under the pointer does.
class FileDropFilter : public QObject {
public:
    FileDropFilter(QWidget& window, std::function<void(const QString&)> open)
        : QObject(&window), window_(window), open_(std::move(open)) {
        window.setAcceptDrops(true);
        window.installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::Show && watched == &window_) {
            window_.windowHandle()->installEventFilter(this);
        }
        return (type == QEvent::DragEnter || type == QEvent::DragMove || type == QEvent::Drop) &&
               take(*static_cast<QDropEvent*>(event));
    }

private:
    bool take(QDropEvent& event) {
        const QList<QUrl> urls = event.mimeData()->urls();
        if (urls.isEmpty() || !urls.front().isLocalFile()) {
            return false;
        }
        event.setDropAction(Qt::CopyAction); // After a move, the file manager would delete the file.
        event.accept();
        if (event.type() == QEvent::Drop) {
            // Later, so that the file manager does not wait for the answer to a question.
            QTimer::singleShot(0, this, [this, path = urls.front().toLocalFile()] {
                window_.activateWindow();
                open_(path);
            });
        }
        return true;
    }

    QWidget& window_;
    std::function<void(const QString&)> open_;
};

} // namespace

void acceptFileDrops(QWidget& window, std::function<void(const QString& path)> open) {
    new FileDropFilter(window, std::move(open));
}

} // namespace zigzag
