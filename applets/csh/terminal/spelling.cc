// A word that names nothing is replaced by a name that is one slip away: two neighbours swapped, or
// a character added, dropped or changed. A path is mended one part at a time.
#include "applets/csh/terminal/spelling.h"

#include <algorithm>

#include "applets/csh/expand/file_names.h"
#include "applets/csh/run/programs.h"
#include "applets/csh/syntax/lexer.h"
#include "core/base/sort.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

bool IsOneSlipFrom(std::string_view word, std::string_view name) {
  return word.size() > 1 && EditDistance(word, name) == 1;
}

// A swap is the likeliest slip. Among the others, the first name wins.
std::string Likeliest(std::string_view word, const std::vector<std::string>& near) {
  for (const std::string& name : near) {
    if (std::ranges::is_permutation(word, name)) return name;
  }
  return near.empty() ? std::string(word) : near[0];
}

std::string CorrectPath(const Shell& shell, std::string_view path) {
  std::string mended;
  for (const std::string_view part : Split(path, '/')) {
    const std::string folder = ExpandTilde(shell.expansion, mended).value_or(mended);
    std::vector<std::string> near;
    if (!part.starts_with('~') && !Exists(Concat(folder, part)))
      near = ListDirectory(folder.empty() ? "." : folder).value_or(near);
    std::erase_if(near, [part](const std::string& name) { return !IsOneSlipFrom(part, name); });
    SortCompactly(near);
    Append(mended, Likeliest(part, near), '/');
  }
  mended.pop_back();
  return mended;
}

std::string CorrectCommand(const Shell& shell, const std::string& word, Correction correction) {
  if (Contains(word, '/')) return CorrectPath(shell, word);
  const bool names_folder = shell.state.switches.implicitcd.is_set() && IsDirectory(word);
  if (names_folder || shell.aliases.Find(word) != nullptr || shell.runner.IsCommand(word))
    return word;
  if (correction == Correction::kCommandsByStart) {
    const std::vector<std::string> longer =
        CommandNames(shell, [&word](std::string_view name) { return name.starts_with(word); });
    return longer.size() == 1 ? longer[0] : word;
  }
  return Likeliest(word, CommandNames(shell, [&word](std::string_view name) {
                     return IsOneSlipFrom(word, name);
                   }));
}

// An option is not a name, and neither is `@x`, which may be an assignment.
bool IsPlainName(const Token& token) {
  return !token.is_operator && !Contains("-+@%", token.text[0]) &&
         EscapeWord(token.text) == token.text && !Contains(token.text, '=');
}

}  // namespace

std::string CorrectSpelling(const Shell& shell, std::string_view line, Correction correction) {
  const std::vector<Token> tokens = Lex(line, shell.state.dialect).tokens;
  std::string mended;
  size_t copied = 0;
  bool starts_command = true;
  bool is_output = false;  // A file that is to be written need not exist.
  for (const Token& token : tokens) {
    const bool is_wanted = correction == Correction::kLastWord
                               ? token.offset + token.text.size() == line.size()
                               : starts_command || correction == Correction::kAllWords;
    if (is_wanted && !is_output && IsPlainName(token)) {
      Append(mended, line.substr(copied, token.offset - copied),
             EscapeWord(starts_command ? CorrectCommand(shell, token.text, correction)
                                       : CorrectPath(shell, token.text)));
      copied = token.offset + token.text.size();
    }
    is_output = (token.is_operator && token.text[0] == '>') || (is_output && token.Is("&"));
    // The parentheses of a list or an expression hold no command.
    const bool separates = token.is_operator && !token.IsRedirection() && !is_output;
    starts_command = token.Is("(") ? starts_command : separates && !token.Is(")");
  }
  return mended.append(line.substr(copied));
}

}  // namespace pwb::csh
