#include "app/words/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QSettings>
#include <QTranslator>

#include <atomic>

namespace zigzag {
namespace {

constexpr auto settingsKey = "language";

/// Atomic, as worker threads may format numbers.
std::atomic<Language>& languageInUse() {
    static std::atomic language = Language::English;
    return language;
}

/// A translator whose file is missing is dropped: Qt's own are in a package that may not be installed.
void installTranslator(QCoreApplication& application, const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>(&application);
    if (translator->load(name, folder)) {
        QCoreApplication::installTranslator(translator.release());
    }
}

} // namespace

QString languageName(Language language) {
    switch (language) {
    case Language::Portuguese:
        return QStringLiteral("Português (Brasil)");
    case Language::Czech:
        return QStringLiteral("Čeština");
    case Language::English:
        break;
    }
    return QStringLiteral("English");
}

QString languageCode(Language language) {
    switch (language) {
    case Language::Portuguese:
        return QStringLiteral("pt_BR");
    case Language::Czech:
        return QStringLiteral("cs");
    case Language::English:
        break;
    }
    return QStringLiteral("en");
}

std::optional<Language> languageFromCode(const QString& code) {
    static const QRegularExpression afterLanguage(QStringLiteral("[-_.@]"));
    const QString stem = code.section(afterLanguage, 0, 0).toLower();
    for (const Language language : languages) {
        if (stem == languageCode(language).section(afterLanguage, 0, 0)) {
            return language;
        }
    }
    return std::nullopt;
}

Language systemLanguage() {
    // Scripts ask for untranslated output in this way, and it overrides LANGUAGE, as it does in gettext.
    if (const QByteArray all = qgetenv("LC_ALL"); all == "C" || all == "POSIX") {
        return Language::English;
    }
    for (const QString& code : QLocale::system().uiLanguages()) {
        if (const auto language = languageFromCode(code)) {
            return *language;
        }
    }
    return Language::English;
}

std::optional<Language> storedLanguage() {
    return languageFromCode(QSettings().value(settingsKey).toString());
}

void storeLanguage(std::optional<Language> language) {
    QSettings().setValue(settingsKey, language ? languageCode(*language) : QString());
}

Language currentLanguage() {
    return languageInUse();
}

void useLanguage(Language language) {
    languageInUse() = language;
    const QString code = languageCode(language);
    QLocale locale(code);
    locale.setNumberOptions(QLocale::OmitGroupSeparator | QLocale::RejectGroupSeparator);
    QLocale::setDefault(locale);
    if (QCoreApplication* application = QCoreApplication::instance()) {
        qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
        installTranslator(*application, "qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        installTranslator(*application, "zigzag_" + code, QStringLiteral(":/translations"));
    }
}

QChar decimalMark() {
    return currentLanguage() == Language::English ? u'.' : u',';
}

QChar listMark() {
    return decimalMark() == u',' ? u';' : u',';
}

QString listSeparator() {
    return listMark() + QStringLiteral(" ");
}

} // namespace zigzag
