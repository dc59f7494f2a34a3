#include "applets/lex/output/token_ends.h"

#include <algorithm>

#include "core/base/concat.h"

namespace pwb::lex {
namespace {

// It bounds what the copies add to the object, which is some 40 bytes each. For the scanner of
// test/bench/ctokens.l, as gcc -O2 compiles it, they take 10% off the time.
constexpr size_t kMostCopies = 48;

}  // namespace

std::string TokenEnds::Label(RuleNumber rule, bool is_whole) {
  auto end = std::ranges::find(ends_, rule, &End::rule);
  if (end == ends_.end()) end = ends_.insert(end, {rule});
  (is_whole ? end->has_whole : end->has_test) = true;
  return Concat(is_whole ? "yy_whole_" : "yy_end_", rule);
}

std::string TokenEnds::Write() const {
  std::string text;
  size_t copies = 0;
  for (const auto& [rule, has_test, has_whole] : ends_) {
    if (has_test) Append(text, "  yy_end_", rule, ":\n    YY_CHECK_END\n");
    if (has_whole) Append(text, "  yy_whole_", rule, ":\n");
    Append(text, "    yy_act = ", rule, "; ");
    if (Drops(rule)) {
      text += "YY_DROP_TOKEN\n";
    } else if (uses_[rule] == TokenUse::kTaken && copies < kMostCopies) {
      ++copies;
      text += "YY_RUN_RULE\n";
    } else {
      text += "goto yy_found;\n";
    }
  }
  return text;
}

}  // namespace pwb::lex
