#pragma once

#include <string>
#include <vector>

#include "applets/csh/base/dialect.h"
#include "applets/csh/state/variables.h"

namespace pwb::csh {

// The variables that are tested for every command.
struct Switches {
  explicit Switches(Variables& all)
      : anyerror(all.Permanent("anyerror")),
        argv(all.Permanent("argv")),
        compat_expr(all.Permanent("compat_expr")),
        echo(all.Permanent("echo")),
        echo_style(all.Permanent("echo_style")),
        implicitcd(all.Permanent("implicitcd")),
        noglob(all.Permanent("noglob")),
        parseoctal(all.Permanent("parseoctal")),
        status(all.Permanent("status")),
        verbose(all.Permanent("verbose")) {}

  Variable& anyerror;
  Variable& argv;
  Variable& compat_expr;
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
