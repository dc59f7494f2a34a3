// Reads the sources of a program into one tree. A syntax error is an Error with a position.
#pragma once

#include <string>

#include "applets/awk/base/settings.h"
#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/expression_parser.h"

namespace pwb::awk {

// A name without a slash is looked for along AWKPATH, and then with ".awk" added. If it is nowhere
// the result is `name` itself, so that an error names that.
std::string FindProgramFile(const std::string& name);
Source LoadProgramFile(const std::string& path);

class Parser {
 public:
  Parser(const Settings& settings, Ast& ast) : settings_(settings), ast_(ast) {}

  // One text, which may be spread over several sources.
  void Parse(std::vector<Source> sources);
  // Parses a file along the search path, but only once.
  void Include(const std::string& name);

 private:
  void ParseItem(TokenStream& tokens);
  std::vector<Node*>* SpecialActions(const TokenStream& tokens);
  void ParseDirective(TokenStream& tokens);
  void ParseFunction(TokenStream& tokens);
  void ParseRule(TokenStream& tokens);

  const Settings& settings_;
  Ast& ast_;
  std::vector<std::string> included_;
};

}  // namespace pwb::awk
