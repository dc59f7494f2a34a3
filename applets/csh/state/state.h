#pragma once

#include <string>
#include <vector>

#include "applets/csh/base/dialect.h"
#include "applets/csh/state/variables.h"

namespace pwb::csh {

// The variables that are tested for every command.
struct Switches {
  explicit Switches(Variables& all)
      : anyerror(all["anyerror"]),
        argv(all["argv"]),
        echo(all["echo"]),
        echo_style(all["echo_style"]),
        implicitcd(all["implicitcd"]),
        noglob(all["noglob"]),
        parseoctal(all["parseoctal"]),
        status(all["status"]),
        verbose(all["verbose"]) {}

  Variable& anyerror;
  Variable& argv;
  Variable& echo;
  Variable& echo_style;
  Variable& implicitcd;
  Variable& noglob;
  Variable& parseoctal;
  Variable& status;
  Variable& verbose;
};

// The variables, and what follows from some of them in the form in which the shell uses it. The
// functions of special_variables.h keep the two in step.
struct State {
  void SetStatus(int value) {
    if (value == status && switches.status.is_set()) return;
    status = value;
    switches.status.AssignNumber(value);
  }

  Variables variables;
  Switches switches{variables};

  int status = 0;                        // `status`.
  std::vector<std::string> directories;  // `dirstack`. The first is the current one.
  Dialect dialect;                       // `backslash_quote` and `histchars`.
  bool utf8 = false;                     // LC_ALL, LC_CTYPE and LANG.
};

}  // namespace pwb::csh
