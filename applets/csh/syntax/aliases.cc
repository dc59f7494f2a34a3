// A command whose first word is an alias is replaced by the tokens of the definition, which are
// then treated likewise, since they may hold several commands. An alias may start with its own
// name, as `ls` does in `ls -F`; every other cycle runs into one of the two limits below.
#include "applets/csh/syntax/aliases.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/syntax/history_substitution.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

constexpr int kDeepestAlias = 100;              // Any deeper is taken for a loop.
constexpr size_t kMostAliasTokens = 1'000'000;  // That the aliases of one line may add.

// The number of tokens before the operator that ends the first command.
size_t CommandSize(std::span<const Token> tokens) {
  size_t depth = 0;
  for (size_t i = 0; i < tokens.size(); ++i) {
    const Token& token = tokens[i];
    if (!token.is_operator || token.IsRedirection()) continue;
    const bool redirects_errors =
        token.Is("&") && i > 0 && tokens[i - 1].is_operator && tokens[i - 1].text[0] == '>';
    if (token.Is("(")) {
      ++depth;
    } else if (depth == 0 && !redirects_errors) {
      return i;
    } else if (token.Is(")")) {
      --depth;
    }
  }
  return tokens.size();
}

class AliasExpander {
 public:
  AliasExpander(const Definitions& aliases, const Dialect& dialect)
      : aliases_(aliases), dialect_(dialect) {}

  // `own_name` is the alias that the tokens came from, which may start with that same name.
  void Expand(std::span<const Token> tokens, std::string_view own_name, int depth) {
    if (depth > kDeepestAlias) FailWith(ErrorKind::kLimit, {"Alias loop."});
    CheckStack("Aliases");
    while (!tokens.empty()) {
      const Token& first = tokens[0];
      const size_t size = first.is_operator ? 1 : CommandSize(tokens);
      const std::span<const Token> command = tokens.first(size);
      const bool eligible = !first.is_operator && first.text != own_name && !FollowsRedirection();
      if (const auto* definition = eligible ? aliases_.Find(first.text) : nullptr) {
        const Replacement replacement = Replace(command, *definition);
        Expand(replacement.first_line, first.text, depth + 1);
        later_lines_ += replacement.later_lines;
      } else {
        result_.insert(result_.end(), command.begin(), command.end());
      }
      tokens = tokens.subspan(size);
      own_name = "";
    }
  }

  std::vector<Token> TakeTokens() { return std::move(result_); }
  std::string TakeLaterLines() { return std::move(later_lines_); }

 private:
  struct Replacement {
    std::vector<Token> first_line;
    std::string later_lines;  // Each ends with a newline.
  };

  // As the file name does in `( a ) >& name`.
  bool FollowsRedirection() const {
    size_t count = result_.size();
    if (count > 1 && result_.back().Is("&")) --count;
    return count > 0 && result_[count - 1].IsRedirection();
  }

  Replacement Replace(std::span<const Token> command, const Definitions::Words& definition) {
    const Substituted replaced = SubstituteArguments(Join(definition, " "), command, dialect_);
    LexedLine line = Lex(replaced.text, dialect_);
    if (line.open_quote)
      FailAt(command[0].offset, Concat("Unmatched '", replaced.text[*line.open_quote], "'."));
    std::vector<Token>& tokens = line.tokens;
    for (Token& token : tokens) token.offset = command[0].offset;
    added_ += tokens.size() + replaced.text.size() / kBytesPerToken;
    if (added_ > kMostAliasTokens) FailWith(ErrorKind::kLimit, {"Alias loop."});
    if (!replaced.changed) tokens.insert(tokens.end(), command.begin() + 1, command.end());
    std::string later_lines = replaced.text.substr(line.size);
    if (!later_lines.empty() && !later_lines.ends_with('\n')) later_lines += '\n';
    return {std::move(tokens), std::move(later_lines)};
  }

  static constexpr size_t kBytesPerToken = 64;  // So that one word cannot double without end.

  const Definitions& aliases_;
  const Dialect& dialect_;
  std::vector<Token> result_;
  std::string later_lines_;
  size_t added_ = 0;
};

}  // namespace

std::string ExpandAliases(std::vector<Token>& tokens, const Definitions& aliases,
                          const Dialect& dialect) {
  const auto is_alias = [&aliases](const Token& t) { return aliases.Find(t.text) != nullptr; };
  if (aliases.empty() || std::ranges::none_of(tokens, is_alias)) return "";
  AliasExpander expander(aliases, dialect);
  expander.Expand(tokens, "", 0);
  tokens = expander.TakeTokens();
  return expander.TakeLaterLines();
}

}  // namespace pwb::csh
