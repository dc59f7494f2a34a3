// The two halves of the reader, and what they share.
#pragma once

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/base/settings.h"
#include "applets/yacc/syntax/grammar.h"
#include "applets/yacc/syntax/scanner.h"
#include "applets/yacc/syntax/symbol_table.h"

namespace pwb::yacc {

struct Reading {
  Settings& settings;
  Reporter& reporter;
  Grammar& grammar;
  Scanner scanner;
  SymbolTable symbols;

  std::optional<Token> start_symbol{};
  std::optional<Token> first_rule_name{};
  int precedence_levels = 0;
  bool rules_take_last_precedence = true;  // Off after %no-default-prec.
};

// Takes the next token, with a warning if it is spelt the old way.
Token TakeNoting(Reading& reading);
void NoteExtension(Reading& reading, const Token& directive);

// Reads one declaration, from its directive on.
void ReadDeclaration(Reading& reading);
// Reads what lies between the two marks.
void ReadRules(Reading& reading);

}  // namespace pwb::yacc
