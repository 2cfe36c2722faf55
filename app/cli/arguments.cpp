#include "app/cli/arguments.h"

#include "app/files/raw_path.h"

#include <QCommandLineParser>
#include <QRegularExpression>

namespace zigzag {
namespace {

constexpr int longestSide = 16384;

/// Digits only: no sign, spaces or group separators.
std::optional<int> wholeNumber(const QString& text) {
    bool valid = false;
    const int value = text.toInt(&valid);
    return valid && text.front().isDigit() && text.back().isDigit() ? std::optional(value) : std::nullopt;
}

std::optional<QSize> pictureSize(const QString& text) {
    const QStringList sides = text.toLower().replace(u'×', u'x').split(u'x');
    const QSize size(wholeNumber(sides.first()).value_or(0), wholeNumber(sides.last()).value_or(0));
    const bool fits = !size.isEmpty() && size.width() <= longestSide && size.height() <= longestSide;
    return sides.size() == 2 && fits ? std::optional(size) : std::nullopt;
}

/// "3", "0..5" or "all".
std::optional<StepChoice> stepChoice(const QString& text) {
    if (text.toLower() == u"all") {
        return AllSteps{};
    }
    const QStringList ends = text.split(QStringLiteral(".."));
    const auto first = wholeNumber(ends.first());
    const auto last = wholeNumber(ends.last());
    if (!first || !last || *first > *last || ends.size() > 2) {
        return std::nullopt;
    }
    return ends.size() == 1 ? StepChoice(*first) : StepChoice(StepRange{*first, *last});
}

std::optional<NamedView> namedView(const QString& text) {
    for (const NamedView view : allViews) {
        if (text.toLower().toStdString() == keyword(view)) {
            return view;
        }
    }
    return std::nullopt;
}

class ArgumentReader {
    Q_DECLARE_TR_FUNCTIONS(ArgumentReader)

public:
    ArgumentReader() {
        parser_.setApplicationDescription(
            tr("Shows gradient methods step by step.\n\n"
               "  zigzag [FILE]               Opens the window.\n"
               "  zigzag solve FILE           Prints every run. FILE may be - for standard input.\n"
               "  zigzag export FILE -o OUT   Draws the picture into a file.\n"
               "  zigzag methods              Lists the methods and their settings.\n\n"
               "Only the window needs a display. The exit status is 0 if every run converged (export: if\n"
               "the file was written), 1 if a run ended otherwise, and 2 for bad input or usage."));
        parser_.addOptions({format_, steps_});
        parser_.addOptions(exportOptions());
        parser_.addOptions({problem_, language_, help_, version_});
        parser_.addPositionalArgument(QStringLiteral("FILE"), tr("A problem, such as lecture.zigzag."),
                                      QStringLiteral("[solve|export|methods] [FILE]"));
    }

    Command read(const QStringList& arguments) {
        if (!parser_.parse(arguments)) {
            return UsageError{parser_.errorText()};
        }
        if (parser_.isSet(help_)) {
            return PrintCommand{parser_.helpText()};
        }
        if (parser_.isSet(version_)) {
            return PrintCommand{"zigzag " + QCoreApplication::applicationVersion() + u'\n'};
        }
        if (parser_.isSet(language_) && !languageFromCode(parser_.value(language_))) {
            return refusal(language_, tr("en, pt_BR or cs"));
        }
        const QStringList words = parser_.positionalArguments();
        const QString verb = words.value(0);
        if (verb == u"methods") {
            return methodsCommand(words);
        }
        const std::optional<int> number = wholeNumber(parser_.value(problem_));
        if (number < 1 && !(verb == u"export" && parser_.value(problem_).toLower() == u"all")) {
            return refusal(problem_, tr("a whole number from 1"));
        }
        if (verb != u"solve" && verb != u"export") {
            return windowCommand(words, *number);
        }
        if (words.size() != 2) {
            return UsageError{tr("“%1” needs one FILE, or - for standard input.").arg(verb)};
        }
        return verb == u"solve" ? solveCommand({words[1], number}) : exportCommand({words[1], number});
    }

    std::optional<Language> language(const QStringList& arguments) {
        parser_.parse(arguments); // It reads on past a mistake.
        return languageFromCode(parser_.value(language_));
    }

private:
    UsageError refusal(const QCommandLineOption& option, const QString& wanted) const {
        return {tr("--%1 must be %2, not “%3”.").arg(option.names().last(), wanted, parser_.value(option))};
    }

    std::optional<UsageError> strayOption(const QList<QCommandLineOption>& options,
                                          const QString& command) const {
        for (const QCommandLineOption& option : options) {
            if (parser_.isSet(option)) {
                return UsageError{tr("--%1 does not go with “%2”.").arg(option.names().last(), command)};
            }
        }
        return std::nullopt;
    }

    Command windowCommand(const QStringList& words, int problem) const {
        if (words.size() > 1) {
            return UsageError{
                tr("“%1” is not a command; the commands are solve, export and methods.").arg(words.first())};
        }
        if (const auto stray = strayOption(exportOptions() << format_ << steps_, "zigzag [FILE]")) {
            return *stray;
        }
        return WindowCommand{words.isEmpty() ? std::nullopt : std::optional(words.first()), problem};
    }

    Command methodsCommand(const QStringList& words) const {
        if (words.size() > 1) {
            return UsageError{tr("“methods” takes no FILE.")};
        }
        if (const auto stray = strayOption(exportOptions() << steps_ << problem_, "zigzag methods")) {
            return *stray;
        }
        const QString format = parser_.value(format_).toLower();
        if (format != u"text" && format != u"json") {
            return refusal(format_, tr("text or json"));
        }
        return MethodsCommand{format == u"json"};
    }

    Command solveCommand(const ProblemSource& source) const {
        if (const auto stray = strayOption(exportOptions(), "zigzag solve")) {
            return *stray;
        }
        const QMap<QString, ReportFormat> formats{{"text", ReportFormat::Text},
                                                  {"json", ReportFormat::Json},
                                                  {"csv", ReportFormat::Csv},
                                                  {"latex", ReportFormat::Latex}};
        const auto format = formats.find(parser_.value(format_).toLower());
        if (format == formats.end()) {
            return refusal(format_, tr("text, json, csv or latex"));
        }
        // LaTeX holds the working anyway.
        const bool isData = *format == ReportFormat::Json || *format == ReportFormat::Csv;
        if (const auto stray = strayOption({steps_}, "--format " + format.key()); stray && isData) {
            return *stray;
        }
        return SolveCommand{source, *format, parser_.isSet(steps_)};
    }

    Command exportCommand(const ProblemSource& source) const {
        if (const auto stray = strayOption({format_, steps_}, "zigzag export")) {
            return *stray;
        }
        if (!parser_.isSet(output_)) {
            return UsageError{tr("“export” needs a file to write, such as -o picture.png.")};
        }
        if (!pictureFormatOf(parser_.value(output_))) {
            return refusal(output_, tr("a name that ends in .png, .svg or .pdf"));
        }
        const auto steps = parser_.isSet(step_) ? stepChoice(parser_.value(step_)) : LastStep{};
        if (!steps) {
            return refusal(step_, tr("a whole number from 0, a range such as 0..5, or all"));
        }
        const auto size = parser_.isSet(size_) ? pictureSize(parser_.value(size_)) : defaultPageSize;
        if (!size) {
            return refusal(size_, tr("WIDTHxHEIGHT with each side from 1 to %1").arg(longestSide));
        }
        const auto view = namedView(parser_.value(view_));
        if (parser_.isSet(view_) && !view) {
            return refusal(view_, tr("levels, surface, slice, convergence, spectrum, matrix or grid"));
        }
        const auto run = static_cast<std::size_t>(wholeNumber(parser_.value(run_)).value_or(0));
        if (run < 1) {
            return refusal(run_, tr("a whole number from 1"));
        }
        const QString theme = parser_.value(theme_).toLower();
        if (theme != u"light" && theme != u"dark") {
            return refusal(theme_, tr("light or dark"));
        }
        return ExportCommand{source,
                             parser_.value(output_),
                             {*steps, *size, view, run - 1, parser_.isSet(blackboard_),
                              theme == u"dark" ? Theme::dark() : Theme()}};
    }

    QList<QCommandLineOption> exportOptions() const {
        return {output_, step_, size_, view_, blackboard_, run_, theme_};
    }

    QCommandLineParser parser_;
    QCommandLineOption format_{"format",
                               tr("solve: text (the default), json, csv or latex. methods: text or json."),
                               "FORMAT", "text"};
    QCommandLineOption steps_{"steps", tr("solve: prints the working of the steps.")};
    QCommandLineOption output_{{"o", "output"}, tr("export: the .png, .svg or .pdf file to write."), "OUT"};
    QCommandLineOption step_{"step",
                             tr("export: the step to draw; by default the last. all, or a range such as "
                                "0..5, gives a page or a numbered file for each step."),
                             "K"};
    QCommandLineOption size_{"size", tr("export: in pixels; by default 1600x1000."), "WxH"};
    QCommandLineOption view_{
        "view", tr("export: levels, surface, slice, convergence, spectrum, matrix or grid."), "VIEW"};
    QCommandLineOption blackboard_{"blackboard",
                                   tr("export: puts the working of the step beside the picture.")};
    QCommandLineOption run_{"run", tr("export: which method’s working and marks to show; by default 1."), "N",
                            "1"};
    QCommandLineOption theme_{"theme", tr("export: light (the default) or dark."), "THEME", "light"};
    QCommandLineOption problem_{
        "problem", tr("Which problem of a lecture; by default 1. export also takes all."), "N", "1"};
    QCommandLineOption language_{"language", tr("en, pt_BR or cs; by default the system’s."), "CODE"};
    QCommandLineOption help_{{"h", "help"}, tr("Shows this help.")};
    QCommandLineOption version_{{"v", "version"}, tr("Shows the version.")};
};

} // namespace

QStringList ownArguments(int argc, char** argv) {
    const QStringList withValue{
        "platform", "platformtheme",   "platformpluginpath", "plugin",      "style",        "stylesheet",
        "session",  "display",         "geometry",           "title",       "icon",         "name",
        "visual",   "qwindowgeometry", "qwindowtitle",       "qwindowicon", "qmljsdebugger"};
    const QStringList alone{"reverse", "widgetcount", "nograb", "dograb"};
    QStringList arguments = QCoreApplication::arguments();
    for (int i = 0; i < argc && arguments.size() == argc; ++i) {
        // Only a system whose arguments are bytes can have such a one.
        if (arguments[i].contains(QChar::ReplacementCharacter)) {
            arguments[i] = pathFromBytes(argv[i]);
        }
    }
    static const QRegularExpression option(QStringLiteral("^--?([a-z]+)(=?)"));
    for (qsizetype i = 1; i < arguments.size() && arguments[i] != u"--";) {
        const QRegularExpressionMatch match = option.match(arguments[i]);
        const bool hasValue = match.capturedLength(2) > 0;
        const bool isWhole = hasValue || match.capturedLength() == arguments[i].size();
        const bool takesNext = withValue.contains(match.captured(1)) && !hasValue && i + 1 < arguments.size();
        if (isWhole && (takesNext || (hasValue ? withValue : alone).contains(match.captured(1)))) {
            arguments.remove(i, takesNext ? 2 : 1);
        } else {
            ++i;
        }
    }
    return arguments;
}

Command parseArguments(const QStringList& arguments) {
    return ArgumentReader().read(arguments);
}

std::optional<Language> requestedLanguage(const QStringList& arguments) {
    return ArgumentReader().language(arguments);
}

} // namespace zigzag
