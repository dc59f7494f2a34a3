#pragma once

#include <optional>

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"
#include "core/lang/source.h"

namespace pwb::yacc {

// Reads, checks and numbers a grammar, and adds what its directives ask for to `settings`. A syntax
// error is thrown; after other errors, which go to `reporter`, the result is none.
std::optional<Grammar> ReadGrammar(const Source& source, Settings& settings, Reporter& reporter);

}  // namespace pwb::yacc
