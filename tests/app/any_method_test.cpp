// What the views do for a method that they have never heard of.

#include "app/cli/json_report.h"
#include "app/export/table_csv.h"
#include "app/scene/paths/path_scene.h"
#include "app/words/plain_text.h"
#include "tests/app/program.h"
#include "tests/core/made_up_method.h"
#include "tests/core/named_methods.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>

namespace zigzag {
namespace {

QString written(void (*write)(QTextStream&, const Solution&)) {
    QString text;
    QTextStream out(&text);
    write(out, made_up::solution());
    return text;
}

Scene pathsAt(double position) {
    const PictureState state{.solution = std::make_shared<const Solution>(made_up::solution()),
                             .position = position};
    const Tracks tracks(*state.solution, [](const Eigen::VectorXd& x) { return Point3(x[0], x[1], 0); });
    Scene scene;
    addPaths(scene, {state, tracks, Projection::flat({{-8, -8}, {8, 8}}, {0, 0, 600, 600}, 1)});
    return scene;
}

template <typename Form>
std::vector<Form> formsOf(const Scene& scene, Role role) {
    std::vector<Form> forms;
    for (const Shape& shape : scene.shapes) {
        if (const auto* form = std::get_if<Form>(&shape.form); form != nullptr && shape.role == role) {
            forms.push_back(*form);
        }
    }
    return forms;
}

TEST(AnyMethod, ItsQuantitiesReachJsonAndCsv) {
    EXPECT_TRUE(
        written(writeJsonReport)
            .contains(
                R"("alpha": 0, "radius": 2, "simplex": [[4, 2], [5, 2], [4, 3]], "working_set": [1, 3])"));
    const QStringList rows = written(writeTableCsv).split(u'\n');
    EXPECT_EQ(rows[0], "method,label,k,x,y,f,alpha,radius,working_set,residual_norm");
    EXPECT_TRUE(rows[2].startsWith("made-up,Made up,1,4,2,20,0,2,1 3,")) << rows[2].toStdString();
}

TEST(AnyMethod, ItsPathFollowsACurvedStep) {
    const auto lastThree = [](double position) {
        const Curve path = formsOf<Trail>(pathsAt(position), Role::Path).at(0).points;
        return Curve(path.end() - 3, path.end());
    };
    EXPECT_EQ(lastThree(3.75), (Curve{{4, 2, 0}, {2, 2, 0}, {2, 1.5, 0}}));
    EXPECT_EQ(lastThree(4), (Curve{{4, 2, 0}, {2, 2, 0}, {2, 1, 0}}));
}

TEST(AnyMethod, EveryKindOfMarkIsDrawn) {
    const Scene scene = pathsAt(0);
    EXPECT_EQ(formsOf<Marker>(scene, Role::Figure).at(0).at, Point3(5, 2, 0));
    EXPECT_EQ(formsOf<Arrow>(scene, Role::Figure).at(0).to, Point3(3, 2, 0));
    EXPECT_EQ(formsOf<Area>(scene, Role::Figure).at(0).rings.at(0).size(), 4U);
    const std::vector<Line> lines = formsOf<Line>(scene, Role::Figure);
    ASSERT_EQ(lines.size(), 6U); // Segment, ray, polygon, ellipse and the hyperbola's two branches.
    EXPECT_LT(lines[1].points.back().y(), -8);
    for (const Point3& p : lines[3].points) {
        EXPECT_NEAR(std::hypot((p.x() - 4) / 2, p.y() - 2), 1, 1e-12);
    }
    for (const Point3& p : lines[5].points) {
        EXPECT_NEAR((p.x() - 4) * (p.y() - 2), 0.25, 1e-3);
    }
    EXPECT_TRUE(std::any_of(scene.labels.begin(), scene.labels.end(),
                            [](const Label& label) { return plainText(label.text) == "reflect w"; }));
}

TEST(AnyMethod, NoTwoRunsLookAlikeAndTheUsualLooksAreKept) {
    Problem problem = problemFrom("minimize x^2 + y^2\nmethods: sd, cg, sd, rg, cg");
    problem.methods.insert(problem.methods.begin(), {&made_up::method, problem.settings});
    const Solution solution = solve(problem);
    const Theme theme;
    std::set<QRgb> colours;
    for (std::size_t run = 0; run < solution.runs.size(); ++run) {
        colours.insert(theme.runStyle(solution, run).colour.rgb());
    }
    EXPECT_EQ(colours.size(), 6U);
    EXPECT_EQ(theme.runStyle(solution, 1).colour, QColor(0xd5, 0x5e, 0x00));
    EXPECT_EQ(theme.runStyle(solution, 4).marker, MarkerShape::Diamond);
}

TEST(MethodsCommand, ListsEveryMethodWithItsSettings) {
    const Answer text = zigzag({"methods"});
    const QJsonArray listed =
        QJsonDocument::fromJson(zigzag({"methods", "--format", "json"}).out.toUtf8())["methods"].toArray();
    EXPECT_EQ(text.status, 0);
    ASSERT_EQ(listed.size(), std::ssize(allMethods()));
    for (const auto& entry : listed) {
        const QJsonObject method = entry.toObject();
        EXPECT_TRUE(text.out.contains(method["keyword"].toString() + ": " + method["name"].toString()));
    }
    EXPECT_TRUE(text.out.contains("beta: polak-ribiere | fletcher-reeves\n"));
    EXPECT_EQ(listed[0]["settings"][0]["default"].toString(), "exact");
    EXPECT_EQ(zigzag({"methods", "--format", "csv"}).status, 2);
    EXPECT_EQ(zigzag({"methods", "a.zigzag"}).status, 2);
}

} // namespace
} // namespace zigzag
