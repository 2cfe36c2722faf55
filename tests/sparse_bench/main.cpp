// Times a step of `zigzag solve` on large systems beside one of Eigen's conjugate gradients, on the same
// threads; and the reading of a big Matrix Market file.

#include <Eigen/IterativeLinearSolvers>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>
#include <QThread>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <vector>

namespace {

using RowMatrix = Eigen::SparseMatrix<double, Eigen::RowMajor>;

constexpr int repeats = 3;

/// That of poisson2d(m). With `varies`, a little is added to its diagonal, so that no two rows are alike.
RowMatrix gridMatrix(int m, bool varies) {
    std::vector<Eigen::Triplet<double>> entries;
    for (int i = 0; i < m * m; ++i) {
        entries.emplace_back(i, i, 4 + (varies ? i % 997 * 1e-8 : 0));
        for (const int j : {i % m > 0 ? i - 1 : -1, i - m}) {
            if (j >= 0) {
                entries.emplace_back(i, j, -1);
                entries.emplace_back(j, i, -1);
            }
        }
    }
    const int n = m * m;
    RowMatrix a(n, n);
    a.setFromTriplets(entries.begin(), entries.end());
    return a;
}

void writeMatrixMarket(const RowMatrix& a, const std::string& path) {
    std::ofstream file(path);
    file << "%%MatrixMarket matrix coordinate real general\n"
         << a.rows() << ' ' << a.cols() << ' ' << a.nonZeros() << '\n'
         << std::setprecision(9) << std::showpoint;
    for (int j = 0; j < a.rows(); ++j) {
        for (RowMatrix::InnerIterator entry(a, j); entry; ++entry) {
            file << entry.col() + 1 << ' ' << j + 1 << ' ' << entry.value() << '\n';
        }
    }
}

/// In milliseconds, from the start of the process to the end of its JSON.
double solveTime(const std::string& matrix, int steps, int threads) {
    QProcess zigzag;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("OMP_NUM_THREADS", QString::number(threads));
    zigzag.setProcessEnvironment(environment);
    zigzag.setStandardOutputFile(QProcess::nullDevice());
    QElapsedTimer clock;
    clock.start();
    zigzag.start(QCoreApplication::applicationDirPath() + "/zigzag", {"solve", "-", "--format", "json"});
    zigzag.write(QByteArray::fromStdString(
        "A = " + matrix +
        "\nb = ones\nstop: relative-residual < 1e-14\nmax-iterations: " + std::to_string(steps)));
    zigzag.closeWriteChannel();
    // Status 1 says that it has used up its steps.
    if (!zigzag.waitForFinished(-1) || zigzag.exitCode() != 1) {
        qFatal("zigzag solve failed: %s", zigzag.readAllStandardError().constData());
    }
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double eigenStepTime(const RowMatrix& a, int steps, int threads) {
    Eigen::setNbThreads(threads);
    Eigen::ConjugateGradient<RowMatrix, Eigen::Lower | Eigen::Upper, Eigen::IdentityPreconditioner> solver(a);
    solver.setTolerance(1e-14).setMaxIterations(steps);
    const Eigen::VectorXd b = Eigen::VectorXd::Ones(a.rows());
    QElapsedTimer clock;
    clock.start();
    const Eigen::VectorXd x = solver.solve(b);
    return static_cast<double>(clock.nsecsElapsed()) / 1e6 / static_cast<double>(solver.iterations());
}

double median(std::vector<double> times) {
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

/// What a run of one step takes is left out of Zigzag's time.
void compareSteps(const std::string& name, const std::string& matrix, const RowMatrix& a, int steps) {
    // The smaller the system, the more of its time is the noise of starting a process.
    const int rounds = a.rows() < 50'000 ? 7 * repeats : repeats;
    for (const int threads : {1, QThread::idealThreadCount()}) {
        std::vector<double> own;
        std::vector<double> eigens;
        for (int round = 0; round < rounds; ++round) {
            own.push_back((solveTime(matrix, steps + 1, threads) - solveTime(matrix, 1, threads)) / steps);
            eigens.push_back(eigenStepTime(a, steps, threads));
        }
        std::cout << name << " threads " << threads << ": step " << median(own) << " ms, eigen "
                  << median(eigens) << " ms, share " << median(own) / median(eigens) << '\n'
                  << std::flush;
    }
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    std::cout << std::setprecision(3);
    for (const int m : {100, 316, 1000}) {
        const std::string matrix = "poisson2d(" + std::to_string(m) + ")";
        compareSteps(matrix, matrix, gridMatrix(m, false), std::min(2 * m, 400));
    }
    const QTemporaryDir folder;
    const std::string path = folder.filePath("grid.mtx").toStdString();
    const RowMatrix a = gridMatrix(1000, true);
    writeMatrixMarket(a, path);
    const std::string loaded = "load(\"" + path + "\")";
    compareSteps("loaded-grid", loaded, a, 400);
    std::cout << "read " << std::filesystem::file_size(path) / 1'000'000 << " MB: "
              << median({solveTime(loaded, 1, 1), solveTime(loaded, 1, 1), solveTime(loaded, 1, 1)}) / 1000
              << " s\n";
    return 0;
}
