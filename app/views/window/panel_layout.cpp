#include "app/views/window/panel_layout.h"

#include <QSettings>

namespace zigzag {
namespace {

constexpr auto tableKey = "layout/table";
constexpr auto boardKey = "layout/blackboard";
constexpr auto presentedBoardKey = "presentation/blackboard";
constexpr auto entryShareKey = "layout/entryShare";
constexpr auto boardShareKey = "layout/blackboardShare";
constexpr auto tableShareKey = "layout/tableShare";

} // namespace

PanelLayout PanelLayout::stored() {
    const QSettings settings;
    const auto share = [&](const char* key) {
        const double value = settings.value(key).toDouble();
        return value > 0 && value < 1 ? std::optional(value) : std::nullopt;
    };
    const PanelLayout usual;
    return {settings.value(tableKey, usual.showsTable).toBool(),
            settings.value(boardKey, usual.showsBoard).toBool(),
            settings.value(presentedBoardKey, usual.presentsBoard).toBool(),
            share(entryShareKey),
            share(boardShareKey),
            share(tableShareKey)};
}

void PanelLayout::store() const {
    QSettings settings;
    settings.setValue(tableKey, showsTable);
    settings.setValue(boardKey, showsBoard);
    settings.setValue(presentedBoardKey, presentsBoard);
    settings.setValue(entryShareKey, entryShare.value_or(0));
    settings.setValue(boardShareKey, boardShare.value_or(0));
    settings.setValue(tableShareKey, tableShare.value_or(0));
}

} // namespace zigzag
