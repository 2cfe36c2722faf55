#include "app/cli/json_report.h"

#include "app/words/iterate_columns.h"
#include "app/words/run_words.h"

#include <QTextStream>

#include <cmath>

namespace zigzag {
namespace {

// Each `json` gives the JSON text of one value.

QString json(const QString& text) {
    QString result(u'"');
    for (const QChar character : text) {
        if (character.unicode() < 0x20) {
            result += QString::asprintf("\\u%04x", character.unicode());
            continue;
        }
        if (character == u'"' || character == u'\\') {
            result += u'\\';
        }
        result += character;
    }
    return result + u'"';
}

QString json(std::string_view text) {
    return json(QString::fromUtf8(text));
}

QString json(const Number& value) {
    return value.isFinite() ? plainDecimal(value.toDouble()) : QStringLiteral("null");
}

template <typename Range, typename ToJson>
QString jsonArray(const Range& range, ToJson toJson) {
    QString result(u'[');
    for (const auto& entry : range) {
        if (result.size() > 1) {
            result += u", ";
        }
        result += toJson(entry);
    }
    return result + u']';
}

QString json(const Vector& vector) {
    return jsonArray(vector, [](const Number& entry) { return json(entry); });
}

QString fractionJson(const Number& value) {
    return json(value.toString());
}

/// The members of an object, on one line.
class Members {
public:
    /// `value` is JSON already.
    Members& add(const char* key, const QString& value) {
        text_ += QLatin1String(text_.isEmpty() ? "\"" : ", \"");
        text_ += QLatin1String(key);
        text_ += u"\": ";
        text_ += value;
        return *this;
    }

    void addIfExact(const char* key, const Number& value) {
        if (value.isExact()) {
            add(key, fractionJson(value));
        }
    }

    void addIfExact(const char* key, const Vector& vector) {
        if (isExact(vector)) {
            add(key, jsonArray(vector, fractionJson));
        }
    }

    const QString& text() const { return text_; }
    QString object() const { return u'{' + text_ + u'}'; }

private:
    QString text_;
};

void addStep(Members& members, const Solution& solution, const Step& step) {
    members.add("direction", json(step.direction)).add("alpha", json(step.alpha));
    if (step.beta) {
        members.add("beta", json(step.beta->value));
    }
    if (const ReducedGradientWork* work = step.reduced()) {
        members.add("alpha_max", work->alphaMax ? json(*work->alphaMax) : QStringLiteral("null"));
        if (work->basisChange) {
            members.add("leaves", json(solution.standardForm->names[work->basisChange->leaves]));
            members.add("enters", json(solution.standardForm->names[work->basisChange->enters]));
        }
    }
}

Members exactMembers(const Iterate& iterate, const Step* step) {
    Members exact;
    if (!isExact(iterate.x)) {
        return exact;
    }
    exact.addIfExact("x", iterate.x);
    exact.addIfExact("f", iterate.f);
    if (iterate.basis) {
        exact.addIfExact("slack", iterate.basis->slack);
    }
    if (step) {
        exact.addIfExact("direction", step->direction);
        exact.addIfExact("alpha", step->alpha);
        if (step->beta) {
            exact.addIfExact("beta", step->beta->value);
        }
        if (step->reduced() && step->reduced()->alphaMax) {
            exact.addIfExact("alpha_max", *step->reduced()->alphaMax);
        }
    }
    return exact;
}

QString iterateJson(const Solution& solution, const Run& run, int k) {
    const Iterate& iterate = run.iterates[k];
    const Step* step = k < run.stepCount() ? &run.steps[k] : nullptr;
    Members members;
    members.add("k", json(k)).add("x", json(iterate.x)).add("f", json(iterate.f));
    if (run.outcome.status() != Status::Infeasible) {
        members.add("residual_norm", json(Number(iterate.residualNorm)));
    }
    if (iterate.basis) {
        const auto name = [&](Index variable) { return json(solution.standardForm->names[variable]); };
        members.add("slack", json(iterate.basis->slack)).add("basis", jsonArray(iterate.basis->basic, name));
    }
    if (step) {
        addStep(members, solution, *step);
    }
    if (const Members exact = exactMembers(iterate, step); !exact.text().isEmpty()) {
        members.add("exact", exact.object());
    }
    return members.object();
}

Members constraintMembers(const Problem& problem, ConstraintId constraint) {
    Members members;
    members.add("constraint", json(constraintText(problem, constraint)));
    if (constraint.kind == ConstraintId::Kind::Row) {
        members.add("row", json(constraint.index + 1));
    } else {
        members.add("variable", json(problem.variables[constraint.index]));
    }
    return members;
}

Members outcomeMembers(const Problem& problem, const Run& run) {
    const Outcome& outcome = run.outcome;
    Members members;
    members.add("iterations", json(run.stepCount()));
    members.add("x", json(run.iterates.back().x)).add("f", json(run.iterates.back().f));
    if (outcome.ray) {
        members.add("ray", json(*outcome.ray));
    }
    if (outcome.status() == Status::Infeasible) {
        const auto entry = [&](ConstraintId id) { return constraintMembers(problem, id).object(); };
        members.add("conflict", jsonArray(outcome.conflict, entry));
    }
    if (run.choice.method == Method::ReducedGradient && outcome.status() == Status::Converged) {
        const auto entry = [&](const ActiveConstraint& active) {
            return constraintMembers(problem, active.constraint)
                .add("multiplier", json(active.multiplier))
                .object();
        };
        members.add("active", jsonArray(outcome.active, entry));
    }
    return members;
}

void writeRunJson(QTextStream& out, const Solution& solution, const Run& run) {
    Members heading;
    heading.add("method", json(keyword(run.choice.method))).add("label", json(runName(solution, run)));
    heading.add("status", json(keyword(run.outcome.status())));
    out << "    {\n      " << heading.text()
        << ",\n      \"message\": " << json(outcomeSentence(solution, run)) << ",\n      "
        << outcomeMembers(solution.problem, run).text() << ",\n      \"iterates\": [";
    for (int k = 0; k <= run.stepCount(); ++k) {
        out << (k == 0 ? "\n        " : ",\n        ") << iterateJson(solution, run, k);
    }
    out << "\n      ]\n    }";
}

} // namespace

void writeJsonReport(QTextStream& out, const Solution& solution) {
    const auto name = [](const std::string& variable) { return json(variable); };
    const auto note = [&](Note entry) {
        return Members()
            .add("code", json(keyword(entry)))
            .add("message", json(noteSentence(solution, entry)))
            .object();
    };
    out << "{\n";
    if (!solution.problem.title.empty()) {
        out << "  \"title\": " << json(solution.problem.title) << ",\n";
    }
    if (!solution.problem.caption.empty()) {
        out << "  \"caption\": " << json(solution.problem.caption) << ",\n";
    }
    out << "  \"variables\": " << jsonArray(solution.problem.variables, name) << ",\n";
    out << "  \"notes\": " << jsonArray(solution.notes, note) << ",\n";
    out << "  \"runs\": [";
    for (const Run& run : solution.runs) {
        out << (&run == solution.runs.data() ? "\n" : ",\n");
        writeRunJson(out, solution, run);
    }
    out << "\n  ]\n}\n";
}

} // namespace zigzag
