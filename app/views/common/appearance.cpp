#include "app/views/common/appearance.h"

#include <QSettings>

#include <algorithm>

namespace zigzag {
namespace {

constexpr auto darkKey = "look/dark";
constexpr auto textSizeKey = "look/textSize";
constexpr auto fractionsKey = "numbers/fractions";
constexpr auto digitsKey = "numbers/digits";
constexpr auto lambdaKey = "notation/lambda";
constexpr auto subscriptKey = "notation/subscript";
constexpr auto letterJKey = "notation/j";

} // namespace

Appearance::Appearance(QObject* parent) : QObject(parent) {
    const QSettings settings;
    numberFormat_.fractions = settings.value(fractionsKey, numberFormat_.fractions).toBool();
    if (const int digits = settings.value(digitsKey).toInt(); digits > 0) {
        numberFormat_.digits = std::clamp(digits, fewestDigits, mostDigits);
    }
    if (settings.value(lambdaKey).toBool()) {
        notation_.stepLetter = Notation::StepLetter::Lambda;
    }
    if (settings.value(subscriptKey).toBool()) {
        notation_.iterateIndex = Notation::IterateIndex::Subscript;
    }
    if (settings.value(letterJKey).toBool()) {
        notation_.objectiveLetter = Notation::ObjectiveLetter::J;
    }
    scheme_ = settings.value(darkKey).toBool() ? Scheme::Dark : Scheme::Light;
    textSize_ = std::clamp(settings.value(textSizeKey).toInt(), smallestText, largestText);
    updateTheme();
}

void Appearance::setScheme(Scheme scheme) {
    scheme_ = scheme;
    QSettings().setValue(darkKey, scheme == Scheme::Dark);
    updateTheme();
}

void Appearance::setTextSize(int steps) {
    textSize_ = std::clamp(steps, smallestText, largestText);
    QSettings().setValue(textSizeKey, textSize_);
    updateTheme();
}

void Appearance::setPresenting(bool presenting) {
    presenting_ = presenting;
    updateTheme();
}

void Appearance::setScreenSize(QSize size) {
    screenSize_ = size;
    if (presenting_ && theme_.smallestType != smallestLegibleType(size)) {
        updateTheme();
    }
}

void Appearance::updateTheme() {
    theme_ = scheme_ == Scheme::Dark ? Theme::dark() : Theme();
    theme_.magnification = (1 + textSize_ / 10.0) * (presenting_ ? 1.1 : 1);
    theme_.smallestType = presenting_ ? smallestLegibleType(screenSize_) : 0;
    emit themeChanged();
    emit changed();
}

void Appearance::setOverlays(Overlays overlays) {
    overlays_ = overlays;
    emit changed();
}

void Appearance::setNumberFormat(const NumberFormat& format) {
    numberFormat_ = format;
    QSettings settings;
    settings.setValue(fractionsKey, format.fractions);
    settings.setValue(digitsKey, format.digits);
    emit changed();
}

void Appearance::setNotation(const Notation& notation) {
    notation_ = notation;
    QSettings settings;
    settings.setValue(lambdaKey, notation.stepLetter == Notation::StepLetter::Lambda);
    settings.setValue(subscriptKey, notation.iterateIndex == Notation::IterateIndex::Subscript);
    settings.setValue(letterJKey, notation.objectiveLetter == Notation::ObjectiveLetter::J);
    emit changed();
}

} // namespace zigzag
