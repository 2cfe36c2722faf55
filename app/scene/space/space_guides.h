#pragma once

#include "app/scene/space/space_picture.h"

namespace zigzag {

class Objective;

// What explains the picture of a problem in three variables.

/// The eigenvectors through the centre of a quadratic, with their eigenvalues if that overlay is on.
void addPrincipalAxes(Scene& scene, const SpaceContext& context);
/// −∇f at the current point, and a patch of the plane that touches the level surface there.
void addTangentPlane(Scene& scene, const SpaceContext& context, const Objective& minimised);
/// The run whose subspace is on show: the focused one if its directions are conjugate, or else the first
/// such.
std::optional<std::size_t> subspaceRun(const PictureState& state);
/// For a conjugate method, the line x₀ + span(d₀) and then the plane x₀ + span(d₀, d₁), with the chord and
/// the ellipses whose centre is the next iterate.
void addSubspace(Scene& scene, const SpaceContext& context, std::size_t run, const Objective& minimised);

} // namespace zigzag
