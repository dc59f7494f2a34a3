#include "multicall/applets.h"

#include <algorithm>

#include "core/base/sort.h"
#include "core/text/strings.h"

#if PWB_WITH_AWK
#include "applets/awk/awk.h"
#endif
#if PWB_WITH_BC
#include "applets/bc/bc.h"
#endif
#if PWB_WITH_CSH
#include "applets/csh/csh.h"
#endif
#if PWB_WITH_CURSES
#include "applets/curses/library.h"
#endif
#if PWB_WITH_DC
#include "applets/dc/dc.h"
#endif
#if PWB_WITH_LEARN
#include "applets/learn/learn.h"
#endif
#if PWB_WITH_LEX
#include "applets/lex/lex.h"
#endif
#if PWB_WITH_M4
#include "applets/m4/m4.h"
#endif
#if PWB_WITH_MAKE
#include "applets/make/make.h"
#endif
#if PWB_WITH_MKMF
#include "applets/mkmf/mkmf.h"
#endif
#if PWB_WITH_SCCS
#include "applets/sccs/sccs.h"
#endif
#if PWB_WITH_SED
#include "applets/sed/sed.h"
#endif
#if PWB_WITH_YACC
#include "applets/yacc/yacc.h"
#endif

namespace pwb {
namespace {

// The table is constant, so that no applet pays for another at start-up. package/build_facts.py
// reads the names from this text, since a binary for another processor cannot be asked for them.
constexpr Applet kRows[] = {
#if PWB_WITH_AWK
    {"awk", awk::Main, 2, "scan and process text by patterns", "gawk nawk"},
#endif
#if PWB_WITH_BC
    {"bc", bc::Main, 1, "calculate to any precision"},
#endif
#if PWB_WITH_CSH
    {"csh", csh::Main, 1, "the C shell", "tcsh"},
#endif
#if PWB_WITH_DC
    {"dc", dc::Main, 1, "calculate to any precision, on a stack"},
#endif
#if PWB_WITH_LEARN
    {"learn", learn::Main, 1, "take hands-on lessons"},
#endif
#if PWB_WITH_LEX
    {"lex", lex::Main, 1, "generate a scanner", "flex flex++"},
#endif
#if PWB_WITH_M4
    {"m4", m4::Main, 1, "expand macros", "gm4"},
#endif
#if PWB_WITH_MAKE
    {"make", make::Main, 2, "bring files up to date", "gmake"},
#endif
#if PWB_WITH_MKMF
    {"mkmf", mkmf::Main, 1, "write or update a makefile"},
#endif
#if PWB_WITH_SCCS
    {"admin", sccs::Main, 1, "create or administer SCCS files"},
    {"cdc", sccs::Main, 1, "change the comment of an SCCS delta"},
    {"comb", sccs::Main, 1, "combine SCCS deltas"},
    {"delta", sccs::Main, 1, "record a change in an SCCS file"},
    {"get", sccs::Main, 1, "retrieve a version of an SCCS file"},
    {"prs", sccs::Main, 1, "print the history of an SCCS file"},
    {"rmdel", sccs::Main, 1, "remove an SCCS delta"},
    {"sact", sccs::Main, 1, "show the SCCS edits in progress"},
    {"sccs", sccs::Main, 1, "the Source Code Control System's front end"},
    {"sccsdiff", sccs::Main, 1, "compare two versions of an SCCS file"},
    {"unget", sccs::Main, 1, "give up an SCCS edit"},
    {"val", sccs::Main, 1, "validate SCCS files"},
    {"what", sccs::Main, 1, "find identification strings in files"},
#endif
#if PWB_WITH_SED
    {"sed", sed::Main, 1, "edit a stream of text"},
#endif
#if PWB_WITH_YACC
    {"yacc", yacc::Main, 1, "generate a parser", "bison"},
#endif
    {},  // A build may have no applets, but an array cannot be empty.
};
constexpr std::span<const Applet> kApplets(kRows, std::size(kRows) - 1);

}  // namespace

std::vector<Applet> SortedApplets() {
  std::vector<Applet> applets(kApplets.begin(), kApplets.end());
  SortCompactly(applets, {}, &Applet::name);
  return applets;
}

std::vector<std::string_view> SortedAppletNames(Aliases aliases) {
  std::vector<std::string_view> names;
  for (const Applet& applet : kApplets) {
    names.push_back(applet.name);
    if (aliases == Aliases::kOmit) continue;
    for (const std::string_view alias : SplitWords(applet.aliases)) names.push_back(alias);
  }
  SortCompactly(names);
  return names;
}

const Applet* FindApplet(std::string_view name) {
  for (const Applet& applet : kApplets) {
    if (applet.name == name) return &applet;
  }
  for (const Applet& applet : kApplets) {
    if (std::ranges::count(SplitWords(applet.aliases), name) > 0) return &applet;
  }
  return nullptr;
}

int RunHelp(const Applet& applet, Invocation caller) {
  static constexpr std::string_view kArguments[] = {"--help"};
  caller.name = applet.name;
  caller.is_subcommand = true;
  caller.arguments = kArguments;
  return applet.main(caller);
}

std::vector<CLibrary> CLibraries() {
  return {
#if PWB_WITH_CURSES
    curses::Library(),
#endif
#if PWB_WITH_LEX
        lex::Library(),
#endif
#if PWB_WITH_YACC
        yacc::Library(),
#endif
  };
}

}  // namespace pwb
