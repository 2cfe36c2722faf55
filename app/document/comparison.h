#pragma once

#include "core/studies/ghost.h"

#include <QObject>

#include <vector>

namespace zigzag {

class Document;
struct StartMap;

/// The ways of holding runs against each other in the picture. They outlive edits, but are no part of the
/// text.
class Comparison : public QObject {
    Q_OBJECT

public:
    explicit Comparison(const Document& document, QObject* parent = nullptr);

    bool isSideBySide() const { return sideBySide_; }
    void setSideBySide(bool sideBySide);

    /// From 0, the problem's own coordinates, to 1, those in which the level sets are round.
    double stretch() const { return stretch_; }
    void setStretch(double stretch);
    /// The document's solution, stretched if that is asked for and can be done.
    const std::shared_ptr<const Solution>& pictured() const;

    /// The newest few.
    const std::vector<Ghost>& ghosts() const { return ghosts_; }
    void pin(Ghost ghost);
    void clearGhosts();

    bool wantsStartMap() const { return wantsStartMap_; }
    void setWantsStartMap(bool wanted);
    /// As much of it as has been computed.
    const std::shared_ptr<const StartMap>& startMap() const { return startMap_; }
    void setStartMap(std::shared_ptr<const StartMap> map);

signals:
    void changed();

private:
    const Document& document_;
    bool sideBySide_ = false;
    double stretch_ = 0;
    std::vector<Ghost> ghosts_;
    bool wantsStartMap_ = false;
    std::shared_ptr<const StartMap> startMap_;
    mutable std::weak_ptr<const Solution> picturedFrom_;
    mutable std::shared_ptr<const Solution> pictured_;
};

} // namespace zigzag
