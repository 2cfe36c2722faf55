#pragma once

#include "core/sparse/eigenbasis.h"
#include "core/sparse/factors.h"
#include "core/studies/systems/eigenvalue_axis.h"
#include "core/studies/systems/error_polynomial.h"
#include "core/studies/systems/studied_run.h"

namespace zigzag {

/// Whether the runs solve a symmetric system, so that its eigenvalues explain them.
bool hasSpectrum(const Solution& solution);

/// A run at one step, seen along the eigenvectors of A, or of M⁻¹A.
struct SpectrumAtStep {
    /// Beyond it a polynomial swings faster than a screen can show.
    static constexpr int highestDegree = 200;

    struct RitzRow {
        int step = 0;
        Eigen::VectorXd values; ///< To a fraction of a pixel of the axis.
    };

    std::size_t run = 0;
    int step = 0;
    bool isPreconditioned = false;
    EigenvalueAxis axis;
    std::optional<SpectrumEnds> ends;

    // All of these are empty for a system that is too large.
    Eigen::VectorXd eigenvalues; ///< Rising, and each only once.
    std::vector<int> multiplicities;
    Eigen::VectorXd error;      ///< Its length in each eigenspace; 0 in the null space, where x* is free.
    Eigen::VectorXd firstError; ///< The same at the start.
    /// Under a preconditioner, those of A, scaled to the same largest size. No method feels that scale.
    Eigen::VectorXd plainEigenvalues;

    std::vector<RitzRow> ritzRows; ///< In their place, of some steps up to this one.

    Eigen::VectorXd roots;      ///< Of the run's polynomial, also where that is left out for its degree.
    bool areRitzValues = false; ///< Those roots, as they are if the directions are conjugate.
    bool isDegreeTooHigh = false;
    std::optional<ErrorPolynomial> polynomial;
    std::optional<ErrorPolynomial> steepest; ///< From the same start, under the same preconditioner.
    std::optional<ErrorPolynomial> chebyshev;
};

/// Keeps the eigenvectors from one step to the next.
class SpectrumStudy {
public:
    /// The solution must have a spectrum. Past the run's end it gives the last step. A system that is too
    /// large has only Ritz values to show, so a run with none gives way to one that has. Nothing if it is
    /// abandoned.
    std::optional<SpectrumAtStep> at(const std::shared_ptr<const Solution>& solution, std::size_t run,
                                     int step, const Patience& patience = {});

private:
    /// The system as a preconditioner makes it.
    struct Preconditioned {
        std::size_t run = 0;
        Factors<double> factors;
        Eigenbasis basis;
    };

    bool prepare(std::size_t run, const Proceed& proceed);
    bool addEigenvalues(SpectrumAtStep& seen, const Patience& patience);
    void addRitzRange(SpectrumAtStep& seen) const;
    bool addRoots(SpectrumAtStep& seen, const Proceed& proceed) const;
    Eigen::VectorXd residualCoordinates(const Eigen::VectorXd& x) const;

    StudiedRun studied_;
    std::optional<Eigenbasis> plain_;
    std::optional<Preconditioned> lastPreconditioned_; ///< It outlasts a look at a plain run.
    const Preconditioned* preconditioned_ = nullptr;   ///< That, if it is the present run's.
    std::optional<Eigen::VectorXd> firstResidual_;     ///< In the eigenbasis. Set once the run is prepared.
};

} // namespace zigzag
