// Tells the templates what the options say, and so which of the three kinds of scanner to write:
// plain C, reentrant C, or a C++ class.
#pragma once

#include "applets/lex/base/settings.h"
#include "core/codegen/template.h"

namespace pwb::lex {

// `settings` must last as long as `expander`.
void SetSettings(const Settings& settings, TemplateExpander& expander);

}  // namespace pwb::lex
