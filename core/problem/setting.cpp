#include "core/problem/setting.h"

namespace zigzag {

bool NumberRange::contains(const Number& value) const {
    return value.isFinite() && (includesLow ? value >= low : value > low) && (!high || value < *high);
}

std::string NumberRange::toString() const {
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
    .aliases = {"starting point", "start point", "initial point", "initial guess", "inicio", "ponto inicial",
                "pocatecni bod", "pocatek"},
    .inRunName = PHRASE("Settings", "from %1"),
};

const Setting stop{
    .keyword = "stop",
    .kind = Kind::Stop,
    .aliases = {"tolerance", "tol", "parada", "tolerancia", "zastaveni", "presnost"},
    .label = PHRASE("Settings", "Stop on"),
    .choices = {{"relative-residual", PHRASE("Settings", "Relative residual"),
                 PHRASE("Settings", "relative-residual < %1")},
                {"residual", PHRASE("Settings", "Residual"), PHRASE("Settings", "residual < %1")},
                {"relative-step", PHRASE("Settings", "Relative step"),
                 PHRASE("Settings", "relative-step < %1")}},
};

const Setting maxIterations{
    .keyword = "max-iterations",
    .kind = Kind::StepLimit,
    .aliases = {"max iter", "maxit", "max steps", "iterations", "max iteracoes", "max iteraci"},
    .inRunName = verbatim("k ≤ %1"),
};

const Setting arithmetic{
    .keyword = "arithmetic",
    .kind = Kind::Arithmetic,
    .aliases = {"aritmetica", "aritmetika"},
    .label = PHRASE("Settings", "Arithmetic"),
    .choices = {{"exact", PHRASE("Settings", "Exact fractions"), PHRASE("Settings", "fractions")},
                {"floating", PHRASE("Settings", "Floating point"), PHRASE("Settings", "floating point")}},
};

} // namespace setting
} // namespace zigzag
