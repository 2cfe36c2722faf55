#include "app/cli/json_report.h"

#include "app/cli/json.h"
#include "app/words/iterate_columns.h"
#include "app/words/run_words.h"
#include "core/methods/large/point_finder.h"
#include "core/problem/sparse_system.h"

#include <QTextStream>

namespace zigzag {
namespace {

QString quantityJson(const QuantityValue& value) {
    if (const auto* matrix = std::get_if<Matrix>(&value)) {
        return jsonArray(matrix->rowwise(), [](const auto& row) { return json(Vector(row.transpose())); });
    }
    if (const auto* indices = std::get_if<std::vector<Index>>(&value)) {
        return jsonArray(*indices, [](Index index) { return json(index + 1); });
    }
    const auto* vector = std::get_if<Vector>(&value);
    return vector != nullptr ? json(*vector) : json(std::get<Number>(value));
}

void addWalls(JsonMembers& members, const Solution& solution, const Step& step) {
    if (const auto& test = step.ratioTest) {
        members.add("alpha_max", test->alphaMax ? json(*test->alphaMax) : QStringLiteral("null"));
    }
    if (const auto& change = step.basisChange) {
        members.add("leaves", json(solution.standardForm->names[change->leaves]));
        members.add("enters", json(solution.standardForm->names[change->enters]));
    }
}

JsonMembers exactMembers(const Run& run, int k, const Step* step) {
    const Iterate& iterate = run.iterates[k];
    JsonMembers exact;
    if (iterate.sizes || !isExact(iterate.x)) {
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
    }
    for (const Quantity* quantity : run.quantities) {
        const auto value = quantity->valueAt(run, k);
        if (const Number* number = value ? std::get_if<Number>(&*value) : nullptr) {
            exact.addIfExact(quantity->key, *number);
        }
    }
    if (step && step->ratioTest && step->ratioTest->alphaMax) {
        exact.addIfExact("alpha_max", *step->ratioTest->alphaMax);
    }
    return exact;
}

QString iterateJson(const Solution& solution, const Run& run, int k, bool withError) {
    const bool hasVectors = !solution.problem.sparse;
    const Iterate& iterate = run.iterates[k];
    const Step* step = k < run.stepCount() ? &run.steps[k] : nullptr;
    JsonMembers members;
    members.add("k", json(k));
    if (hasVectors) {
        members.add("x", json(iterate.x));
    }
    members.add("f", json(iterate.f));
    if (run.outcome.status() != Status::Infeasible || run.hasBegun()) {
        members.add("residual_norm", json(Number(iterate.residualNorm)));
    }
    if (iterate.stopValue) {
        members.add("stop_value", json(Number(*iterate.stopValue)));
    }
    if (withError) {
        members.add("error", json(Number(*iterate.sizes->error)));
    }
    if (iterate.basis) {
        const auto name = [&](Index variable) { return json(solution.standardForm->names[variable]); };
        members.add("slack", json(iterate.basis->slack)).add("basis", jsonArray(iterate.basis->basic, name));
    }
    if (step && hasVectors) {
        members.add("direction", json(step->direction));
    }
    if (step) {
        members.add("alpha", json(step->alpha));
    }
    for (const Quantity* quantity : run.quantities) {
        if (const auto value = quantity->of == Quantity::Of::Run ? std::nullopt : quantity->valueAt(run, k)) {
            members.add(quantity->key, quantityJson(*value));
        }
    }
    if (step) {
        addWalls(members, solution, *step);
    }
    if (const JsonMembers exact = exactMembers(run, k, step); !exact.text().isEmpty()) {
        members.add("exact", exact.object());
    }
    return members.object();
}

JsonMembers constraintMembers(const Problem& problem, ConstraintId constraint) {
    JsonMembers members;
    members.add("constraint", json(constraintText(problem, constraint)));
    if (constraint.kind == ConstraintId::Kind::Row) {
        members.add("row", json(constraint.index + 1));
    } else {
        members.add("variable", json(problem.variables[constraint.index]));
    }
    return members;
}

JsonMembers outcomeMembers(const Problem& problem, const Run& run) {
    const Outcome& outcome = run.outcome;
    JsonMembers members;
    members.add("f", json(run.iterates.back().f));
    for (const Quantity* quantity : run.quantities) {
        if (const auto value = quantity->of == Quantity::Of::Run ? quantity->valueAt(run, 0) : std::nullopt) {
            members.add(quantity->key, quantityJson(*value));
        }
    }
    if (outcome.point) {
        members.add("point", json(keyword(outcome.point->kind)));
    }
    if (outcome.ray) {
        members.add("ray", json(*outcome.ray));
    }
    if (outcome.status() == Status::Infeasible) {
        const auto entry = [&](ConstraintId id) { return constraintMembers(problem, id).object(); };
        members.add("conflict", jsonArray(outcome.conflict, entry));
    }
    if (run.method().heedsConstraints && outcome.status() == Status::Converged) {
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
    JsonMembers heading;
    heading.add("method", json(run.method().keyword)).add("label", json(runName(solution, run)));
    heading.add("status", json(keyword(run.outcome.status())));
    out << "    {\n      " << heading.text()
        << ",\n      \"message\": " << json(outcomeSentence(solution, run))
        << ",\n      \"iterations\": " << run.stepCount() << ", \"x\": ";
    writeJson(out, PointFinder(run).at(run.stepCount()).value_or(Eigen::VectorXd()));
    out << ", " << outcomeMembers(solution.problem, run).text() << ",\n      \"iterates\": [";
    const bool withError = listsErrors(solution);
    for (int k = 0; k <= run.stepCount(); ++k) {
        out << (k == 0 ? "\n        " : ",\n        ") << iterateJson(solution, run, k, withError);
    }
    out << "\n      ]\n    }";
}

void writeSystemJson(QTextStream& out, const Solution& solution) {
    if (const auto& system = solution.problem.sparse) {
        out << "  \"unknowns\": " << system->a.size() << ",\n  \"non_zeros\": " << system->a.nonZeros()
            << ",\n";
    }
    if (const auto ends = solution.spectrumEnds()) {
        JsonMembers spectrum;
        spectrum.add("smallest", json(Number(ends->smallest))).add("largest", json(Number(ends->largest)));
        spectrum.add("estimated", ends->estimated ? QStringLiteral("true") : QStringLiteral("false"));
        out << "  \"spectrum\": " << spectrum.object() << ",\n";
    }
}

} // namespace

void writeJsonReport(QTextStream& out, const Solution& solution) {
    const auto name = [](const std::string& variable) { return json(variable); };
    const auto note = [&](Note entry) {
        return JsonMembers()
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
    writeSystemJson(out, solution);
    JsonMembers constants;
    for (const Constant& constant : solution.problem.constants) {
        constants.add(constant.name, json(constant.value));
    }
    out << "  \"constants\": " << constants.object() << ",\n";
    out << "  \"notes\": " << jsonArray(solution.notes, note) << ",\n";
    out << "  \"runs\": [";
    for (const Run& run : solution.runs) {
        out << (&run == solution.runs.data() ? "\n" : ",\n");
        writeRunJson(out, solution, run);
    }
    out << "\n  ]\n}\n";
}

} // namespace zigzag
