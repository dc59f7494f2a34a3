// The two halves of the reader, and what they share.
#pragma once

#include "applets/yacc/grammar/grammar.h"
#include "applets/yacc/grammar/scanner.h"
#include "applets/yacc/grammar/symbol_table.h"
#include "applets/yacc/reporter.h"
#include "applets/yacc/settings.h"

namespace pwb::yacc {

struct Reading {
  const Source& source;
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
