#pragma once

#include <string>

#include "applets/yacc/automaton/design.h"
#include "applets/yacc/output/parser_writer.h"
#include "applets/yacc/syntax/reader.h"
#include "core/os/fd.h"

namespace pwb::yacc {

// A valid grammar's text, taken through every stage before the output.
class BuiltGrammar {
 public:
  explicit BuiltGrammar(std::string text, bool takes_fast_paths = true)
      : source_("g.y", std::move(text)),
        grammar_(Read(takes_fast_paths)),
        design_(DesignParser(source_, settings_, grammar_)) {}

  const Grammar& grammar() const { return grammar_; }
  const Design& design() const { return design_; }
  std::string ParserText() const {
    return WriteParser(design_, NameFiles(settings_))[0].code.text();
  }

 private:
  Grammar Read(bool takes_fast_paths) {
    settings_.takes_fast_paths = takes_fast_paths;
    Writer out(kStandardOutput, "standard output");
    Diagnostics diagnostics("yacc", out);
    WarningPolicy silence;
    silence.Apply("none");
    Reporter reporter(source_, diagnostics, silence);
    return ReadGrammar(source_, settings_, reporter).value();
  }

  Source source_;
  Settings settings_;
  Grammar grammar_;
  Design design_;
};

}  // namespace pwb::yacc
