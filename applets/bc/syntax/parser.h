// Statements and definitions, by recursive descent.
//
// An `else` may start a later line than its `if` ends on. Inside braces the parser just looks for
// it, since it must read on anyway. But an `if` at the top of the program must run before the next
// line is read. So it gets a mark, under which the machine notes that its condition failed, and an
// `else` that does follow is a statement of its own that asks for that mark. This cannot work
// inside a loop, where the parser looks ahead if the input allows it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "applets/bc/syntax/expression_parser.h"
#include "applets/bc/syntax/lexer.h"
#include "applets/bc/syntax/tree.h"
#include "core/base/hash_map.h"

namespace pwb::bc {

class Parser {
 public:
  // Where it may read beyond a complete line, to look for an `else`.
  enum class Lookahead : uint8_t { kNever, kInBraces, kInBracesAndLoops, kAlways };

  Parser(Lexer& lexer, Lookahead lookahead)
      : lexer_(lexer), expressions_(lexer), lookahead_(lookahead) {}

  // False at the end of the input. If it throws, `item` has the statements that were complete, and
  // the name of any definition that was begun.
  bool ParseItem(Item& item);

 private:
  void ParseDefinition(Item& item);
  void ParseLocals(Definition& definition, bool are_parameters, StringSet& declared);
  Local ParseLocal(bool is_parameter);
  List<Statement> ParseRestOfBlock();
  Statement ParseTopStatement();
  Statement ParseStatement();
  std::optional<Statement> ParseKeywordStatement(LineLocation where);
  // Its locals would otherwise take stack at every level of nested statements.
  [[gnu::noinline]] Statement ParseExpressionStatement(LineLocation where);
  Statement ParseBody();
  Statement ParseIf(LineLocation where);
  bool MayLookAhead() const;
  Statement ParseLateElse();
  Statement ParseWhile(LineLocation where);
  Statement ParseFor(LineLocation where);
  Statement ParsePrint(LineLocation where);
  Statement ParseStream(LineLocation where);
  bool AtStreamItem();
  Statement ParseReturn(LineLocation where);
  Statement ParseLoopExit(Statement::Kind kind, LineLocation where);
  bool HasPart(std::string_view closer);
  bool AtSeparator();
  void SkipNewlines();

  Lexer& lexer_;
  ExpressionParser expressions_;
  Lookahead lookahead_;
  // The marks of the `if`s that an `else` could still belong to, the innermost last. It is 0 for
  // one in a loop.
  std::vector<uint32_t> open_ifs_;
  uint32_t last_mark_ = 0;
  const Definition* function_ = nullptr;
  bool in_loop_ = false;
};

}  // namespace pwb::bc
