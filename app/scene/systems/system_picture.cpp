#include "app/scene/systems/system_picture.h"

namespace zigzag {

Area rectangle(const Point2& corner, const Point2& opposite, const QColor& fill) {
    return {
        {{lifted(corner), {opposite.x(), corner.y(), 0}, lifted(opposite), {corner.x(), opposite.y(), 0}}},
        fill};
}

Label pinnedText(Role role, const QString& text, const QColor& colour, double size, const Point2& at,
                 const Point2& away) {
    return {role, formula::words(text.toStdString()), colour, size,
            BesidePoint{.at = lifted(at), .away = lifted(away), .clearance = 5, .pinned = true}};
}

} // namespace zigzag
