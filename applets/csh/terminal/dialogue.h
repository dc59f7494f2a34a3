#pragma once

#include "applets/csh/run/shell.h"

namespace pwb::csh {

// Takes over the signals and, if there is one, the terminal.
void BecomeInteractive(Shell& shell);

// Prompts and runs commands until the user leaves. A fault or ^C only brings back the prompt.
void Converse(Shell& shell);

}  // namespace pwb::csh
