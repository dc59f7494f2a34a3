// The grammars and scanners among the sources, and the files that yacc and lex are to make of them.
//
// Each generator offers the names that its header and its C code could have. An #include of one
// settles that name, whether or not the file exists yet. make's built-in rules give no header, and
// use y.tab.c for every grammar at once; so where they will not do, the generator gets a rule that
// names each file. If the makefile has a rule of its own, that is trusted, and none is added.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/mkmf/makefile.h"
#include "applets/mkmf/sources.h"
#include "core/lang/diagnostics.h"
#include "core/lang/source.h"

namespace pwb::mkmf {

class Generators {
 public:
  Generators(std::span<const Unit> units, const Makefile& makefile, Diagnostics& diagnostics);

  bool empty() const { return all_.empty(); }
  // If a generator can make `path`, which `includer` wants: has it do so, and returns its source.
  const std::string* Request(const std::string& path, const Source& includer);

  // These three are for when all has been requested.
  bool MakesHeader(std::string_view path) const;
  // Whether the C code of that source is part of another file, and so has no object of its own.
  bool IsIncluded(std::string_view source) const;
  std::vector<Rule> Rules() const;

 private:
  struct Generator {
    std::string source;
    bool is_grammar;
    std::vector<std::string> offers{};
    std::vector<std::string> tokens{};
    std::string header{};  // These two are empty until they are settled.
    std::string code{};
    bool is_left_alone = false;
  };

  Generator Examine(const std::string& source, const std::string& object) const;
  Generator* Choose(const std::string& path, const Source& includer);
  bool NeedsRule(const Generator& generator) const;

  const Makefile& makefile_;
  Diagnostics& diagnostics_;
  std::vector<Generator> all_;
};

}  // namespace pwb::mkmf
