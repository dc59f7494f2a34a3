#include "applets/lex/syntax/definitions.h"

#include <numeric>

#include "applets/lex/syntax/user_code.h"
#include "core/base/concat.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

// No pattern ends in a comment, so one that follows it after a blank can be dropped.
std::string_view WithoutClosingComment(std::string_view text) {
  const size_t open = text.rfind("/*");
  const bool has_comment =
      text.ends_with("*/") && open != std::string_view::npos && open > 0 && IsBlank(text[open - 1]);
  return has_comment ? TrimRight(text.substr(0, open)) : text;
}

// Directives and the names of options may be in either case.
std::string InLowerCase(std::string_view word) {
  std::string lowered;
  for (const char c : word) lowered += ToLower(c);
  return lowered;
}

class DefinitionsReader {
 public:
  DefinitionsReader(Input& input, Specification& specification)
      : input_(input), specification_(specification) {}

  Definitions Read() && {
    while (input_.HasMore()) {
      if (input_.At("%%")) {
        specification_.rules_start = input_.TakeCodeLine();
        return std::move(definitions_);
      }
      ReadLine();
    }
    throw input_.Unexpected("'%%' and the rules");
  }

 private:
  void ReadLine() {
    if (input_.Take("\n")) return;
    if (input_.AtBlank() || input_.AtComment()) {
      AppendCode(specification_.declarations_code, input_.TakeCodeLine());
    } else if (input_.At("%{")) {
      AppendCode(specification_.declarations_code, input_.TakeCodeBlock());
    } else if (input_.At("%")) {
      ReadDirective();
    } else if (input_.At("#line ")) {
      input_.TakeLine();
    } else {
      ReadNamedPattern();
    }
  }

  void ReadNamedPattern() {
    const Excerpt name = input_.TakeName();
    if (name.text.empty()) throw input_.Unexpected("a definition, a directive or '%%'");
    input_.SkipBlanks();
    Excerpt pattern = input_.TakeLine();
    pattern.text = WithoutClosingComment(TrimRight(pattern.text));
    if (pattern.text.empty()) throw name.ErrorHere(Concat('\'', name.text, "' has no pattern"));
    if (DescribeLookalike(pattern.text) && pattern.text.data() == name.text.end()) {
      throw pattern.ErrorHere(Concat("expected a blank, found ", DescribeChar(pattern.text)));
    }
    if (!definitions_.patterns.try_emplace(name.text, pattern).second) {
      throw name.ErrorHere(Concat('\'', name.text, "' is defined twice"));
    }
  }

  void ReadDirective() {
    const Excerpt start = input_.Take(1);
    size_t size = 0;
    while (size < input_.rest().size() && IsAlpha(input_.rest()[size])) ++size;
    const std::string_view spelling = input_.Take(size).text;
    const std::string word = InLowerCase(spelling);
    const char initial = word.empty() ? '\0' : word[0];
    if (word == "option") return ReadOptions();
    if (word == "top") return ReadTopCode();
    if (word == "t") return ReadCharacterTable(start);
    if (initial == 's' || initial == 'x') return ReadConditions(/*exclusive=*/initial == 'x');
    if (word == "array" || word == "pointer") {
      specification_.options.Set(word);
    } else if (word.size() != 1 || !Contains("aceknopr", initial)) {
      // Those letters gave the sizes of tables and the host language.
      throw start.ErrorHere(Concat("unknown directive '%", spelling, '\''));
    }
    input_.TakeCodeLine();
  }

  void ReadTopCode() {
    input_.SkipBlanks();
    if (!input_.At("{")) throw input_.Unexpected("'{' after %top");
    specification_.top_code.push_back(input_.TakeEnclosedCode());
    input_.EndLine();
  }

  // Skips to the next item of a directive, or else past the end of its line.
  bool HasItem() {
    input_.SkipBlanksAndComments();
    return !input_.rest().empty() && !input_.Take("\n");
  }

  void ReadConditions(bool exclusive) {
    while (HasItem()) {
      if (input_.Take(",")) continue;
      const Excerpt name = input_.TakeName();
      if (name.text.empty()) throw input_.Unexpected("the name of a start condition");
      std::vector<Condition>& conditions = specification_.conditions;
      if (definitions_.conditions.try_emplace(name.text, conditions.size()).second) {
        conditions.push_back({name.text, exclusive});
      } else {
        specification_.warnings.push_back(
            {name, Concat("start condition ", name.text, " is declared twice")});
      }
    }
  }

  void ReadOptions() {
    while (HasItem()) {
      const Excerpt name = input_.Take(input_.rest().find_first_of("= \t\n"));
      input_.SkipBlanks();
      try {
        if (input_.Take("=")) {
          specification_.options.Set(InLowerCase(name.text), TakeOptionValue());
        } else {
          specification_.options.Set(InLowerCase(name.text));
        }
      } catch (const Error& error) {
        throw error.At(name.position());
      }
    }
  }

  std::string_view TakeOptionValue() {
    input_.SkipBlanks();
    if (!input_.Take("\"")) throw input_.Unexpected("a value in double quotes");
    const Excerpt value = input_.Take(input_.rest().find_first_of("\"\n"));
    if (!input_.Take("\"")) throw input_.Unexpected("'\"'");
    return value.text;
  }

  // Characters that the table leaves out keep their own codes.
  void ReadCharacterTable(const Excerpt& start) {
    std::array<uint8_t, 256>& table = definitions_.character_table.emplace();
    std::iota(table.begin(), table.end(), 0);
    input_.EndLine();
    while (!input_.Take("%T") && !input_.Take("%t")) {
      if (input_.rest().empty()) throw start.ErrorHere("missing the '%T' that ends this table");
      const Excerpt line = input_.TakeLine();
      std::string_view rest = Trim(line.text);
      if (rest.empty()) continue;
      const char32_t code = TakeDigits(rest, 10, 4).value_or(0);
      if (code < 1 || code > 255) throw line.ErrorHere("expected a code from 1 to 255");
      for (rest = TrimLeft(rest); !rest.empty();) table[TakeTableChar(rest)] = code;
    }
    input_.EndLine();
    specification_.newline = table['\n'];
  }

  static uint8_t TakeTableChar(std::string_view& text) {
    if (ConsumePrefix(text, "\\")) {
      if (text.empty()) return ' ';  // The blank that it hid went with the end of the line.
      if (const std::optional<char> escaped = TakeCEscape(text)) return *escaped;
    }
    const char c = text.front();
    text.remove_prefix(1);
    return c;
  }

  Input& input_;
  Specification& specification_;
  Definitions definitions_;
};

}  // namespace

Definitions ReadDefinitions(Input& input, Specification& specification) {
  return DefinitionsReader(input, specification).Read();
}

}  // namespace pwb::lex
