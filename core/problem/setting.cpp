#include "core/problem/setting.h"

namespace zigzag {

bool NumberRange::contains(const Number& value) const {
    return value.isFinite() && (includesLow ? value >= low : value > low) && (!high || value < *high) &&
           (!onlyWhole || value.isInteger());
}

std::string NumberRange::toString() const {
    if (onlyWhole) {
        return '{' + (includesLow ? low : low + 1).toString() + ", …" +
               (high ? ", " + (*high - 1).toString() : "") + '}';
    }
    return (includesLow ? "[" : "(") + low.toString() + ", " + (high ? high->toString() : "∞") + ")";
}

namespace setting {

using Kind = Setting::Kind;

const Setting title{"title", Kind::Title, {"titulo", "nazev"}};
const Setting caption{"caption", Kind::Caption, {"legenda", "popisek"}};
const Setting methods{"methods", Kind::Methods, {"method", "metodos", "metodo", "metody", "metoda"}};
const Setting view{"view", Kind::View, {"vista", "pohled"}};
const Setting show{"show", Kind::Show, {"mostrar", "zobrazit"}};
const Setting frame{"frame", Kind::Frame, {"quadro", "vyrez"}};
const Setting turn{"turn", Kind::Turn, {"giro", "natoceni"}};

const Setting start{
    .keyword = "start",
    .kind = Kind::Start,
    .aliases = {"starting point",
                "start point",
                "start value",
                "start at",
                "start from",
                "starting at",
                "starting from",
                "starting with",
                "initial point",
                "initial guess",
                "initial value",
                "initial solution",
                "initial approximation",
                "x init",
                "x start",
                "inicio",
                "ponto inicial",
                "a partir de",
                "partindo de",
                "pocatecni bod",
                "pocatecni aproximace",
                "pocatek",
                "vychozi bod"},
    .scope = Setting::Scope::All,
    .inRunName = PHRASE("Settings", "from %1"),
};

const Setting stop{
    .keyword = "stop",
    .kind = Kind::Stop,
    .aliases = {"tolerance", "tol", "ε", "epsilon", "eps", "stop when", "stop if", "stopping rule",
                "stopping criterion", "parada", "tolerancia", "zastaveni", "presnost"},
    .scope = Setting::Scope::All,
    .label = PHRASE("Settings", "Stop on"),
    .choices = {{"relative-residual",
                 PHRASE("Settings", "Relative residual"),
                 PHRASE("Settings", "relative-residual < %1"),
                 {"relative gradient", "rel residual"}},
                {"residual",
                 PHRASE("Settings", "Residual"),
                 PHRASE("Settings", "residual < %1"),
                 {"gradient", "gradient norm", "residual norm", "absolute residual"}},
                {"relative-step",
                 PHRASE("Settings", "Relative step"),
                 PHRASE("Settings", "relative-step < %1"),
                 {"relative change", "rel step"}},
                {"step",
                 PHRASE("Settings", "Step"),
                 PHRASE("Settings", "step < %1"),
                 {"absolute step", "x change", "change in x"}},
                {"f-change",
                 PHRASE("Settings", "Change in f"),
                 PHRASE("Settings", "f-change < %1"),
                 {"change in f", "function change"}},
                {"error", PHRASE("Settings", "Error"), PHRASE("Settings", "error < %1"), {"absolute error"}}},
};

const Setting norm{
    .keyword = "norm",
    .aliases = {"norma"},
    .scope = Setting::Scope::All,
    .label = PHRASE("Settings", "Norm"),
    .choices = {{"2",
                 PHRASE("Settings", "Euclidean"),
                 PHRASE("Settings", "2-norm"),
                 {"euclidean", "l 2", "2 norm", "two"}},
                {"max",
                 PHRASE("Settings", "Maximum"),
                 PHRASE("Settings", "maximum norm"),
                 {"maximum", "inf", "infinity", "l inf", "sup", "max norm", "inf norm", "maximo",
                  "infinito"}},
                {"1",
                 PHRASE("Settings", "Sum of the sizes"),
                 PHRASE("Settings", "1-norm"),
                 {"l 1", "1 norm", "one", "sum", "manhattan"}}},
};

const Setting round{
    .keyword = "round",
    .kind = Kind::Number,
    .aliases = {"round to", "rounding", "decimals", "decimal places", "arredondar", "casas decimais",
                "zaokrouhleni", "zaokrouhlit"},
    .scope = Setting::Scope::ThoseIgnoringConstraints,
    .label = PHRASE("Settings", "Decimals"),
    .inRunName = PHRASE("Settings", "round: %1"),
    .hint = PHRASE("Settings", "Type a number of decimals from 0 to 15, or nothing for no rounding."),
    .range = {.includesLow = true, .high = 16, .onlyWhole = true},
    .unset = {"none", PHRASE("Settings", "all, or a number"), PHRASE("Settings", "no rounding")},
};

const Setting maxIterations{
    .keyword = "max-iterations",
    .kind = Kind::StepLimit,
    .aliases = {"max iter", "maxit", "max steps", "iterations", "max iteracoes", "max iteraci"},
    .scope = Setting::Scope::All,
    .inRunName = verbatim("k ≤ %1"),
};

const Setting arithmetic{
    .keyword = "arithmetic",
    .kind = Kind::Arithmetic,
    .aliases = {"aritmetica", "aritmetika"},
    .scope = Setting::Scope::All,
    .label = PHRASE("Settings", "Arithmetic"),
    .choices = {{"exact", PHRASE("Settings", "Exact fractions"), PHRASE("Settings", "fractions")},
                {"floating", PHRASE("Settings", "Floating point"), PHRASE("Settings", "floating point")}},
};

} // namespace setting
} // namespace zigzag
