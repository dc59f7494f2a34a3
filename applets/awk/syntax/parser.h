// Reads the sources of a program into one tree. A syntax error is an Error with a position.
#pragma once

#include <string>

#include "applets/awk/base/settings.h"
#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/expression_parser.h"

namespace pwb::awk {

class Parser {
 public:
  Parser(const Settings& settings, Ast& ast) : settings_(settings), ast_(ast) {}

  // One text, which may be spread over several sources.
  void Parse(std::vector<Source> sources);
  // Parses a file along the search path, but only once.
  void Include(const std::string& name);
  // Loads an extension.
  void Load(std::string_view name);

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
