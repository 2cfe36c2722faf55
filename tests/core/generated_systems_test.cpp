#include "core/language/statements/completions.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/likeness.h"
#include "core/methods/catalogue.h"
#include "core/problem/sparse_system.h"
#include "core/problem/system_source.h"
#include "core/sparse/random_vector.h"
#include "tests/core/random_changes.h"
#include "tests/core/reading.h"

namespace zigzag {
namespace {

class GeneratedSystems : public testing::Test {
protected:
    /// Every file holds 2I: of size 300 if its name starts with "large", and else of size 2.
    Problem read(const std::string& text) {
        const auto load = [this](const std::string& name, const Proceed&) {
            opened.push_back(name);
            return std::make_shared<const MarketMatrix>(MarketMatrix{
                name.starts_with("large") ? AnyMatrix{SparseMatrix(2 * Eigen::MatrixXd::Identity(300, 300))}
                                          : AnyMatrix{Matrix(Matrix::Identity(2, 2) * Number(2))}});
        };
        Reading reading = readProblem(text, 0, {.load = load});
        if (const auto* error = std::get_if<InputError>(&reading)) {
            throw std::runtime_error(text + " is refused at " + error->excerpt);
        }
        return std::get<Problem>(std::move(reading));
    }
    void expectSameAs(const std::string& generated, const std::string& typed) {
        EXPECT_TRUE(haveSameMathematics(read(generated), read(typed))) << generated;
    }
    std::string changed(const std::string& text, const std::function<void(Problem&)>& change) {
        Problem problem = read(text);
        change(problem);
        return rewriteProblem(text, problem);
    }

    std::vector<std::string> opened;
};

TEST_F(GeneratedSystems, AreExactWhileSmall) {
    expectSameAs("A = poisson1d(3)\nb = ones", "A = [2 -1 0; -1 2 -1; 0 -1 2]\nb = [1 1 1]");
    expectSameAs("A = hilbert(2)", "A = [1 1/2; 1/2 1/3]\nb = [3/2 5/6]");
    expectSameAs("A = (m + 1)^2*poisson1d(m)/2\nm = 2\nb = A*[1; 0]", "A = [9 -4.5; -4.5 9]\nb = [9 -4.5]");
    expectSameAs("b = A*ones\nA = -diag([linspace(1,2,2); 7])", "A = diag([-1, -2, -7])\nb = [-1 -2 -7]");
    expectSameAs("A = 2*[3 2; 2 6]\nv = linspace(0, 1/3, 2)'\nb = A*v\nx0 = ones",
                 "A = [6 4; 4 12]\nb = [4/3 4]\nstart: (1, 1)");
    expectSameAs("min ||Ax - b||^2\nA = poisson1d(2)\nb = A*ones\nst x >= 0",
                 "min ||Ax - b||^2\nA = [2 -1; -1 2]\nb = [1; 1]\nst x >= 0");
}

TEST_F(GeneratedSystems, HaveTheirOwnDefaults) {
    const Problem grid = read("A = poisson2d(12)");
    EXPECT_TRUE(grid.source->isBAssumed);
    EXPECT_EQ(grid.source->grid, (PoissonGrid{2, 12}));
    EXPECT_TRUE(grid.source->solution == Vector(Vector::Constant(144, 1)));
    EXPECT_EQ(grid.settings.maxIterations, 1440);
    EXPECT_EQ(grid.methods.size(), 1U);
    EXPECT_EQ(read("A = 2*poisson2d(2)").source->grid, (PoissonGrid{2, 2, 2}));
    EXPECT_FALSE(read("min x'Ax - b'x\nA = poisson2d(2)").source->grid);
    EXPECT_FALSE(read("A = np.eye(2)\nb = np.ones(2)").source);
}

TEST_F(GeneratedSystems, AreSparseAboveTwoHundredUnknowns) {
    EXPECT_FALSE(read("A = poisson1d(200)").sparse);
    const Problem problem = read("min 1/2 x'Ax - b'x + 3\nA = diag([linspace(1, 2, 600), 100])\nb = "
                                 "A*random\nmethods: CG(start: 2*ones), SD");
    const SparseSystem& system = *problem.sparse;
    EXPECT_EQ(problem.goal, Goal::Minimize);
    EXPECT_EQ(system.c, 3);
    EXPECT_TRUE(system.solution == randomVector(601));
    EXPECT_EQ(system.b[599], 2 * randomVector(601)[599]);
    EXPECT_EQ(problem.methods[0].settings.longStart->sum(), 1202);
    EXPECT_FALSE(problem.methods[1].settings.longStart);
    EXPECT_EQ(read("A = hilbert(201)").sparse->a.row(200).at(200), 1.0 / 401);
    std::string list = "A = eye(700)\nb =";
    for (int i = 0; i < 700; ++i) {
        list += "\n-0.5";
    }
    EXPECT_EQ(read(list).sparse->b.sum(), -350);
}

TEST_F(GeneratedSystems, AreRefusedAtTheCulprit) {
    using enum InputFault;
    expectRefusals({{"A = poisson3d(5000)", Unsuitable, "poisson3d(5000)"},
                    {"A = hilbert(20000)", Unsuitable, "hilbert(20000)"},
                    {"A = diag(linspace(1, 2, 1e12))", Unsuitable, "linspace(1, 2, 1e12)"},
                    {"A = poisson2d(2.5)", Unsuitable, "2.5"},
                    {"A = poisson(3)", Unsuitable, "poisson"},
                    {"A = load(a.mtx)", Unsuitable, "load(a.mtx)"},
                    {"A = diag(ones)", Unsuitable, "ones"},
                    {"A = linspace(1, 2, 3)", MatrixNotSquare, "linspace(1, 2, 3)"},
                    {"A = 1 + 2*hilbert(2)", UnexpectedText, "+"},
                    {"A = hilbert(4)\nb = [ones(1, 2); 1 2]", NotAVector, "[ones(1, 2); 1 2]", 2},
                    {"A = eye(300)\nb = ones(301)", WrongVectorSize, "ones(301)", 2},
                    {"A = eye(300)\nsubject to x >= 0", Unsuitable, "x >= 0", 2},
                    {"A = eye(300)\nmin x'Ax", Unsuitable, "x'Ax", 2},
                    {"maximize\nA = eye(300)", Unsuitable, "maximize"}});
}

TEST_F(GeneratedSystems, FileNamesArriveAsTyped) {
    for (const std::string name :
         {"my matrix.mtx", "příklad #1, (b=2) 50%.mtx", "C:\\new\\x².mtx", "a//b: it's ].mtx"}) {
        read("A = load(\"" + name + "\")  # a comment");
        EXPECT_EQ(opened.back(), name);
    }
    read("A = load( “a.mtx” )");
    EXPECT_EQ(opened.back(), "a.mtx");
    EXPECT_EQ(rewriteFileNames("A = load('a') # load('a')\n---\nA = load(\"b\")",
                               [](const std::string& name) { return "../" + name; }),
              "A = load(\"../a\") # load('a')\n---\nA = load(\"../b\")");
}

TEST_F(GeneratedSystems, StayAsTypedWhenSettingsChange) {
    for (const std::string text :
         {"A = load(\"large #1\")\nstart: random\n", "A = load(\"small\")\nb = A*ones\n",
          "m = 30\nA = poisson2d(m)\nb = ones\n", "A = hilbert(12)\n"}) {
        opened.clear();
        EXPECT_EQ(
            changed(text, [](Problem& problem) { addMethod(problem, *findMethod("steepest-descent")); }),
            text + "methods: conjugate-gradient, steepest-descent\n");
        EXPECT_LE(opened.size(), 3U);
        EXPECT_EQ(changed(text, [](Problem& problem) { EXPECT_TRUE(setTypedStart(problem, "2*ones")); }),
                  text.substr(0, text.find("start")) + "start: 2*ones\n");
        EXPECT_TRUE(isSame(read(writeProblem(read(text))), read(text))) << text;
    }
}

TEST_F(GeneratedSystems, AChangedCellWritesOutOnlyWhatItMust) {
    const auto setCorner = [](Problem& problem) {
        Matrix a = problem.objective.quadratic()->a();
        a(0, 0) = 5;
        setQuadratic(problem, Quadratic(a, problem.objective.quadratic()->b()));
    };
    EXPECT_EQ(changed("A = poisson1d(2) # mine\nb = ones\n", setCorner),
              "A = [5 -1; -1 2] # mine\nb = ones\n");
    EXPECT_EQ(changed("A = poisson1d(2)\n", setCorner),
              "A = [5 -1; -1 2]\nb = [1; 1]\nmethods: conjugate-gradient\n");
    EXPECT_EQ(changed("A = poisson1d(2)\n",
                      [](Problem& problem) {
                          setQuadratic(problem, Quadratic(problem.objective.quadratic()->a(), Vector(2)));
                      }),
              "A = poisson1d(2)\nb = [0; 0]\n");
}

TEST_F(GeneratedSystems, ReadBackAfterAnyChange) {
    for (unsigned seed = 0; seed < 120; ++seed) {
        const std::array texts{"m = 2\nA = poisson1d(m)\n", "A = load(\"a\")\nb = A*ones\nstart: ones\n",
                               "A = hilbert(3)\nb = ones\n", "A = poisson2d(15)\nstart: random\n"};
        std::string text = texts[seed % texts.size()];
        RandomChanges changes(seed);
        for (int round = 0; round < 3; ++round) {
            Problem problem = read(text);
            changes.applyOne(problem);
            const std::string before = std::exchange(text, rewriteProblem(text, problem));
            ASSERT_TRUE(isSame(read(text), problem)) << before << "became\n"
                                                     << text << "for\n"
                                                     << writeProblem(problem);
        }
    }
}

TEST_F(GeneratedSystems, QuickReadingReusesOrGivesUp) {
    const std::string text = "title: Grid\nm = 30\nA = poisson2d(m)\n";
    const Problem earlier = read(text);
    const Surroundings quick = quickSurroundings(&earlier);
    EXPECT_EQ(std::get<Problem>(readProblem(text + "methods: SD", 0, quick)).sparse, earlier.sparse);
    for (const std::string& other :
         {rewriteConstant(text, "m", 31), text + "b = ones", std::string("A = load('a')")}) {
        EXPECT_TRUE(isInterruption(std::get<InputError>(readProblem(other, 0, quick)))) << other;
    }
    EXPECT_EQ(readTitle(text), "Grid");
    EXPECT_TRUE(isInterruption(std::get<InputError>(
        readProblem("A = hilbert(300)", 0, {.proceed = [](double share) { return share < 0.5; }}))));
}

TEST_F(GeneratedSystems, AreOfferedAfterAFirstLetter) {
    using Words = std::vector<std::string>;
    EXPECT_EQ(completionsAfter("A = ").words, Words());
    EXPECT_EQ(completionsAfter("A = p").words, (Words{"poisson1d(", "poisson2d(", "poisson3d("}));
    EXPECT_EQ(completionsAfter("A = poisson2").words, Words{"poisson2d("});
    EXPECT_EQ(completionsAfter("b = A*r").words, Words{"random"});
}

} // namespace
} // namespace zigzag
