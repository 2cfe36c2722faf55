#pragma once

#include "core/methods/engine/trial_search.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag {

// A line search by trials, on the blackboard and in the picture. φ is of f as it was typed.

/// φ(α).
Formula phiAt(Formula alpha);
/// The trials of the step from x_k, each with the test that decided it.
Passage trialLines(const WorkingContext& context, int k);
Passage trialCode(const WorkingContext& context);
/// Adds the tests of one α, as far as they are made.
void addTests(Passage& lines, const WorkingContext& context, int k, const SearchTrial& trial);
/// A sentence in which %1 is the trial.
Phrase verdictWords(TrialVerdict verdict);

/// Adds the trials of the worked step, if it had any, on their ray.
void addTrials(Figure& figure, const FigureRequest& request);

} // namespace zigzag
