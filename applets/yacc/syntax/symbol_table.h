// Collects what a grammar says about its symbols, in whatever order it says it.
//
// Each name and literal is a symbol from its first mention. A later declaration may show that two
// are one, as a token and its alias are. They are then *merged*: one takes over what was said of
// the other, which stays behind as a pointer to it until the symbols are numbered.
#pragma once

#include <array>
#include <string_view>

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/syntax/grammar.h"
#include "applets/yacc/syntax/scanner.h"
#include "core/base/check.h"
#include "core/base/hash_map.h"
#include "core/lang/location.h"

namespace pwb::yacc {

// Each `location` is where a contradiction with something said earlier is reported.
class SymbolTable {
 public:
  // Adds the built-in symbols to `grammar`. They count as standing at the start of `source`.
  SymbolTable(const Source& source, Grammar& grammar, Reporter& reporter);

  Symbol& operator[](SymbolId id) {
    PWB_CHECK(id >= 0 && id < grammar_.symbol_count());
    return grammar_.symbols[id];
  }
  SymbolId accept_symbol() const { return accept_symbol_; }

  // The symbol for a name or literal, which is made on first sight.
  SymbolId Intern(const Token& token);
  SymbolId AddInnerAction(SourceLocation location);

  void SetKind(SymbolId id, Symbol::Kind kind, SourceLocation location);
  // Also fixes the symbol's place in the order of its kind.
  void Define(SymbolId id, Symbol::Kind kind, SourceLocation location);
  void SetTag(SymbolId id, std::string_view tag, SourceLocation location);
  void SetCode(SymbolId id, int code, SourceLocation location);
  void SetPrecedence(SymbolId id, int level, Associativity associativity, SourceLocation location);
  void SetAlias(SymbolId id, const Token& alias);
  // Lets C code call a literal by its text, if that is spelt like a name that nothing else has.
  void NameLiteral(SymbolId id, std::string_view text);
  void SetHandler(SymbolId id, HandlerKind kind, int handler, SourceLocation location);
  void SetHandler(std::string_view tag, HandlerKind kind, int handler, SourceLocation location);

  // After the last declaration: points the rules at the symbols that others were merged into.
  void Finish();
  // Hands out the handlers that were declared by tag, once it is known which inner actions have a
  // value.
  void AssignHandlers();

 private:
  SymbolId Add(std::string name, Symbol::Kind kind, SourceLocation location);
  void Merge(SymbolId from, SymbolId into, SourceLocation location);
  void ApplyTagHandlers(Symbol& symbol) const;
  void Contradiction(SymbolId id, std::string_view what, SourceLocation location);

  Grammar& grammar_;
  Reporter& reporter_;
  StringMap<int> ids_;
  std::vector<SymbolId> successors_;  // Of each symbol: itself, or what it was merged into.
  std::array<StringMap<int>, kHandlerKinds> tag_handlers_;
  SymbolId accept_symbol_ = kNone;
  int inner_actions_ = 0;
};

}  // namespace pwb::yacc
