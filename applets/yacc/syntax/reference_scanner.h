// Finds the `$` and `@` expressions in C code, without asking what they refer to.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "applets/yacc/base/reporter.h"
#include "applets/yacc/syntax/grammar.h"
#include "core/lang/location.h"
#include "core/lang/source.h"

namespace pwb::yacc {

// `$$` and `@$` have neither a number nor a name.
struct Mention {
  SourceLocation location;
  std::string_view text;  // All of it.
  std::string_view tag{};
  std::optional<int> number{};
  std::string_view name{};

  bool is_location() const { return text[0] == '@'; }
};

std::vector<Mention> FindMentions(const Code& code, Reporter& reporter);

}  // namespace pwb::yacc
