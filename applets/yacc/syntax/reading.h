// The parts of the reader, and what they share.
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
  Token directive{};  // That of the declaration that is being read.
  bool options_chose_language = settings.language.has_value();  // The grammar then cannot.
  bool options_chose_skeleton = settings.skeleton.has_value();
  // Directives that mean nothing unless the parser turns out to be a GLR one.
  std::vector<Token> glr_directives{};
  int precedence_levels = 0;
  bool rules_take_last_precedence = true;  // Off after %no-default-prec.
};

// Takes the next token, with a warning if it is spelt the old way.
Token TakeNoting(Reading& reading);
void NoteExtension(Reading& reading, const Token& directive);

// Reads the number after %expect or %expect-rr.
void ReadExpectation(Reading& reading, const Token& directive, ExpectedConflicts& expected);
// Reads one declaration, from its directive on.
void ReadDeclaration(Reading& reading);
// Reads what lies between the two marks.
void ReadRules(Reading& reading);
// Once all is read: reports the settings that do not go together.
void CheckSettings(const Reading& reading);

}  // namespace pwb::yacc
