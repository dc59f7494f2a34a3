#pragma once

#include <string>
#include <string_view>

#include "applets/awk/syntax/ast.h"
#include "applets/awk/syntax/lexer.h"

namespace pwb::awk {

// The tokens of one text, with the steps that every part of the parser takes over them.
class TokenStream : public Lexer {
 public:
  using Lexer::Lexer;

  SourceLocation here() const { return {&source(), token().offset}; }
  bool At(std::string_view spelling) const { return token().Is(spelling); }
  bool Accept(std::string_view spelling);
  void Expect(std::string_view spelling);
  // As it is written.
  std::string ExpectWord();
  // Of a variable or a function, qualified by the namespace.
  std::string ExpectName();
  // The same, but the functions of POSIX are in no namespace.
  std::string ExpectFunctionName();
  std::string ExpectString(std::string_view what);
  void SkipNewlines();
  [[noreturn]] void Fail(std::string_view expected) const;

  // It lasts to the end of `source`.
  void SetNamespace(std::string name, const Source* source);

 private:
  std::string namespace_;
  const Source* namespace_source_ = nullptr;
};

}  // namespace pwb::awk
