#include "applets/yacc/syntax/parameter.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/codegen/c_scanner.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::yacc {
namespace {

std::string WithoutComments(const Code& code) {
  std::string text;
  for (Cursor cursor(code.text); !cursor.AtEnd();) {
    const size_t at = code.location.offset + cursor.offset();
    const size_t size = SkipCLiteralOrComment(*code.location.source, at) - at;
    const bool is_comment = size > 0 && cursor.At('/');
    const std::string_view piece = cursor.Take(std::max<size_t>(size, 1));
    text += is_comment ? " " : piece;
  }
  return Join(SplitWords(text), " ");
}

// The last identifier before any array bounds, parameters of a function or attributes.
std::string_view DeclaredName(std::string_view declaration) {
  std::string_view name;
  Cursor cursor(declaration);
  while (!cursor.AtEnd() && !cursor.At('[') && !cursor.At(")(") && !cursor.At(") (")) {
    const std::string_view word = cursor.TakeWhile(IsWordChar);
    if (word == "__attribute__" && !name.empty()) break;
    if (IsCIdentifier(word)) name = word;
    if (word.empty()) cursor.Skip();
  }
  return name;
}

}  // namespace

Parameter ParseParameter(const Code& code) {
  Parameter parameter{.declaration = WithoutComments(code), .name = {}};
  parameter.name = DeclaredName(parameter.declaration);
  if (parameter.name.empty()) throw code.location.SyntaxError("this parameter has no name");
  return parameter;
}

}  // namespace pwb::yacc
