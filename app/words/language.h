#pragma once

#include <QString>

#include <array>
#include <optional>

namespace zigzag {

enum class Language { English, Portuguese, Czech };

inline constexpr std::array languages{Language::English, Language::Portuguese, Language::Czech};

/// What the language calls itself: "Čeština".
QString languageName(Language language);
/// "en", "pt_BR" or "cs".
QString languageCode(Language language);
/// Reads a code in any of its ordinary spellings: "pt", "pt-BR", "cs_CZ.UTF-8".
std::optional<Language> languageFromCode(const QString& code);

/// The first of the system's preferred languages that Zigzag speaks, or else English.
Language systemLanguage();
/// What was last chosen in the window's menu; nothing if it is left to the system.
std::optional<Language> storedLanguage();
void storeLanguage(std::optional<Language> language);

Language currentLanguage();
/// From now on, tr() and the numbers on display are in this language. Texts that were made before stay as
/// they are. The translators belong to the application object, so a new one needs a new call.
void useLanguage(Language language);

/// The point or the comma of the current language.
QChar decimalMark();
/// What stands between numbers: a comma, or a semicolon where the comma marks decimals.
QChar listMark();
/// That mark and a space.
QString listSeparator();

} // namespace zigzag
