// Collects what a grammar says about its symbols, in whatever order it says it.
#pragma once

#include <array>
#include <string_view>

#include "applets/yacc/grammar/grammar.h"
#include "applets/yacc/grammar/scanner.h"
#include "applets/yacc/reporter.h"
#include "core/base/hash_map.h"

namespace pwb::yacc {

// Each `offset` is where a contradiction with something said earlier is reported.
class SymbolTable {
 public:
  // Adds the built-in symbols to `grammar`.
  SymbolTable(Grammar& grammar, Reporter& reporter);

  Symbol& operator[](SymbolId id) { return grammar_.symbols[id]; }
  SymbolId accept_symbol() const { return accept_symbol_; }

  // The symbol for a name or literal, which is made on first sight.
  SymbolId Intern(const Token& token);
  SymbolId AddInnerAction(size_t offset);

  void SetKind(SymbolId id, Symbol::Kind kind, size_t offset);
  // Also fixes the symbol's place in the order of its kind.
  void Define(SymbolId id, Symbol::Kind kind, size_t offset);
  void SetTag(SymbolId id, std::string_view tag, size_t offset);
  void SetCode(SymbolId id, int code, size_t offset);
  void SetPrecedence(SymbolId id, int level, Associativity associativity, size_t offset);
  void SetAlias(SymbolId id, const Token& alias);
  // Lets C code call a literal by its text, if that is spelt like a name that nothing else has.
  void NameLiteral(SymbolId id, std::string_view text);
  void SetHandler(SymbolId id, HandlerKind kind, int handler, size_t offset);
  void SetHandler(std::string_view tag, HandlerKind kind, int handler, size_t offset);

  // After the last declaration: points the rules at the symbols that others were merged into.
  void Finish();
  // Hands out the handlers that were declared by tag, once it is known which inner actions have a
  // value.
  void AssignHandlers();

 private:
  SymbolId Add(std::string name, Symbol::Kind kind, size_t offset);
  void Merge(SymbolId from, SymbolId into, size_t offset);
  void ApplyTagHandlers(Symbol& symbol) const;
  void Contradiction(SymbolId id, std::string_view what, size_t offset);

  Grammar& grammar_;
  Reporter& reporter_;
  StringMap<int> ids_;
  std::vector<SymbolId> successors_;  // Of each symbol: itself, or what it was merged into.
  std::array<StringMap<int>, kHandlerKinds> tag_handlers_;
  SymbolId accept_symbol_ = kNone;
  int inner_actions_ = 0;
};

}  // namespace pwb::yacc
