#pragma once

#include <QDateTime>
#include <QDir>
#include <QThreadPool>

#include <memory>
#include <optional>

class QLockFile;

namespace zigzag {

/// Unsaved text, with what is needed to go on where it was left.
struct Draft {
    QString text;
    int part = 0;
    std::optional<QString> path;
    QString savedText; ///< What the file held, so that a later change of the file is noticed.
    QDateTime time;
};

/// One window's draft, in a folder that all windows share. A draft whose lock can be had was left by a window
/// that did not close. Files are written on a thread, since a slow disk must not hold up a key.
class Drafts {
public:
    explicit Drafts(const QString& folder);
    /// Leaves every draft where it is.
    ~Drafts();

    void keep(Draft draft);
    void dropKept();

    /// The newest draft that was left behind. No other window finds it while this one has it on offer.
    const std::optional<Draft>& offer() const { return offer_; }
    /// Makes the offered draft this window's own, and offers the next.
    void acceptOffer();
    /// Deletes the offered draft, and offers the next.
    void rejectOffer();

private:
    struct Claim {
        QString path;
        std::unique_ptr<QLockFile> lock;
    };

    static std::optional<Claim> claim(const QString& path);
    void findOffer();

    QDir folder_;
    std::optional<Claim> own_;
    std::optional<Claim> offered_;
    std::optional<Draft> offer_;
    QThreadPool writer_; ///< Last, so that it finishes before the locks go.
};

} // namespace zigzag
