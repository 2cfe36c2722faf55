#pragma once

#include <QFont>

class QCheckBox;
class QLabel;
class QVBoxLayout;
class QWidget;

namespace zigzag {

struct Theme;

QFont scaledFont(QFont font, double factor);
/// For remarks and the numbers of a scale. In a presentation it stays legible from the back row.
QFont smallPrint(const QFont& font, const Theme& theme);
/// A line of bold, plain text.
QLabel* headingLabel(const QString& text);
/// A bold figure at the end of a row. It takes the room that is left, and never asks for more.
QLabel* figureLabel();
/// One that has its text as its accessible name, and leaves the stepping keys alone.
QCheckBox* namedCheckBox(const QString& text);
/// Gives the widget a column layout without margins.
QVBoxLayout* tightColumn(QWidget& widget);

} // namespace zigzag
