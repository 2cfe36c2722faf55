#pragma once

#include "core/language/reading/reader.h"
#include "core/language/writing/writer.h"

#include <gtest/gtest.h>

namespace zigzag {

/// The problem in its one standard spelling, or where it was refused.
inline std::string understood(const std::string& text) {
    const Reading reading = readProblem(text);
    if (const auto* error = std::get_if<InputError>(&reading)) {
        return "fault " + std::to_string(static_cast<int>(error->fault)) + " at " + error->excerpt;
    }
    return writeProblem(std::get<Problem>(reading));
}

inline void expectAllReadAs(const std::string& clean, std::initializer_list<const char*> forms) {
    EXPECT_EQ(understood(clean), clean);
    for (const char* form : forms) {
        EXPECT_EQ(understood(form), clean) << form;
    }
}

struct Refused {
    std::string text;
    InputFault fault;
    std::string culprit; ///< The text of the span.
    int line = 1;
};

inline void expectRefusals(std::initializer_list<Refused> cases) {
    for (const auto& [text, fault, culprit, line] : cases) {
        SCOPED_TRACE(text.substr(0, 200));
        const Reading reading = readProblem(text);
        const auto* error = std::get_if<InputError>(&reading);
        if (error == nullptr) {
            ADD_FAILURE() << "It was read as " << understood(text).substr(0, 200);
            continue;
        }
        EXPECT_EQ(static_cast<int>(error->fault), static_cast<int>(fault));
        EXPECT_EQ(error->line, line);
        if (!culprit.empty()) {
            EXPECT_EQ(text.substr(error->span.begin, error->span.end - error->span.begin), culprit);
        }
    }
}

} // namespace zigzag
