#include "core/language/scanning/setting_table.h"

#include <algorithm>

namespace zigzag {
namespace {

template <auto Member>
void copy(const Settings& from, Settings& to) {
    to.*Member = from.*Member;
}

std::vector<SettingTraits> makeTable() {
    using enum Method;
    const std::vector all{SteepestDescent, ConjugateGradient, ConjugateDirections, ReducedGradient};
    return {
        {.setting = Setting::Title, .aliases = {"titulo", "nazev"}, .isFreeText = true},
        {.setting = Setting::Caption, .aliases = {"legenda", "popisek"}, .isFreeText = true},
        {Setting::Start,
         {"starting point", "start point", "initial point", "initial guess", "inicio", "ponto inicial",
          "pocatecni bod", "pocatek"},
         all,
         copy<&Settings::start>},
        {Setting::Methods, {"method", "metodos", "metodo", "metody", "metoda"}},
        {Setting::Stop,
         {"tolerance", "tol", "parada", "tolerancia", "zastaveni", "presnost"},
         all,
         copy<&Settings::stop>},
        {Setting::MaxIterations,
         {"max iter", "maxit", "max steps", "iterations", "max iteracoes", "max iteraci"},
         all,
         copy<&Settings::maxIterations>},
        {Setting::Arithmetic, {"aritmetica", "aritmetika"}, all, copy<&Settings::arithmetic>},
        {Setting::StepSize,
         {"step length", "passo", "delka kroku"},
         {SteepestDescent},
         copy<&Settings::stepSize>},
        {Setting::Preconditioner,
         {"precondicionador", "predpodmineni"},
         {SteepestDescent, ConjugateGradient},
         copy<&Settings::preconditioner>},
        {Setting::Directions, {"direcoes", "smery"}, {ConjugateDirections}, copy<&Settings::directions>},
        {Setting::Beta, {}, {ConjugateGradient}, copy<&Settings::beta>},
        {Setting::Direction, {"direcao", "smer"}, {ReducedGradient}, copy<&Settings::direction>},
        {Setting::BasisRule,
         {"regra da base", "pravidlo baze"},
         {ReducedGradient},
         copy<&Settings::basisRule>},
        {Setting::Basis, {"base", "baze"}, {ReducedGradient}, copy<&Settings::basis>},
        {Setting::View, {"vista", "pohled"}},
        {Setting::Show, {"mostrar", "zobrazit"}},
        {Setting::Frame, {"quadro", "vyrez"}},
        {Setting::Turn, {"giro", "natoceni"}},
    };
}

} // namespace

bool SettingTraits::belongsTo(Method method) const {
    return std::find(methods.begin(), methods.end(), method) != methods.end();
}

const std::vector<SettingTraits>& settingTable() {
    static const std::vector<SettingTraits> table = makeTable();
    return table;
}

const SettingTraits& traitsOf(Setting setting) {
    const auto& table = settingTable();
    return *std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.setting == setting; });
}

Settings defaultSettings(const Problem& problem) {
    Settings settings;
    settings.start = Vector(problem.size());
    if (!problem.objective.quadratic()) {
        settings.stop.kind = StopKind::Residual;
    }
    return settings;
}

std::vector<Method> defaultMethods(const Problem& problem) {
    if (problem.isConstrained()) {
        return {Method::ReducedGradient};
    }
    return {Method::SteepestDescent, Method::ConjugateGradient};
}

} // namespace zigzag
