#include "applets/lex/syntax/definitions.h"

#include <numeric>

#include "applets/lex/syntax/user_code.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"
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

// These gave the sizes of the first lex's tables, and the language of the actions.
bool IsIgnoredDirective(std::string_view word) {
  constexpr std::string_view kTableSizes = "aeknop";
  constexpr std::string_view kLanguages = "cr";
  return word.size() == 1 && (Contains(kTableSizes, word[0]) || Contains(kLanguages, word[0]));
}

class DefinitionsReader {
 public:
  DefinitionsReader(Input& input, Specification& specification)
      : input_(input), specification_(specification) {}

  Definitions Read() && {
    while (input_.HasMore()) {
      if (input_.At("%%")) {
        specification_.rules_start = input_.TakeCodeLine().start;
        SettleOptions();
        return std::move(definitions_);
      }
      ReadLine();
    }
    throw input_.Unexpected("'%%' and the rules");
  }

 private:
  void ReadLine() {
    if (input_.Accept("\n")) return;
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
    if (pattern.text.empty()) throw name.SyntaxError(Concat('\'', name.text, "' has no pattern"));
    if (DescribeLookalike(pattern.text) && pattern.text.data() == name.text.end()) {
      throw pattern.SyntaxError(Concat("expected a blank, found ", DescribeChar(pattern.text)));
    }
    if (!definitions_.patterns.try_emplace(name.text, pattern).second) {
      throw name.SyntaxError(Concat('\'', name.text, "' is defined twice"));
    }
  }

  void ReadDirective() {
    const Excerpt start = input_.Take(1);
    const std::string_view spelling = input_.TakeWhile(IsAlpha).text;
    // Directives, like the names of options, may be in either case.
    const std::string word = InLowerCase(spelling);
    const char initial = word.empty() ? '\0' : word[0];
    if (word == "option") return ReadOptions();
    if (word == "top") return ReadTopCode();
    if (word == "t") return ReadCharacterTable(start);
    if (initial == 's' || initial == 'x') return ReadConditions(/*exclusive=*/initial == 'x');
    if (word == "array" || word == "pointer") {
      SetOption({start.start, word}, std::nullopt);
    } else if (!IsIgnoredDirective(word)) {
      throw start.SyntaxError(Concat("unknown directive '%", spelling, '\''));
    }
    input_.TakeCodeLine();
  }

  void ReadTopCode() {
    input_.SkipBlanks();
    if (!input_.At("{")) throw input_.Unexpected("'{' after %top");
    specification_.top_code.push_back(input_.TakeTopCode());
    input_.EndLine();
  }

  // Skips to the next item of a directive, or else past the end of its line.
  bool HasItem() {
    input_.SkipBlanksAndComments();
    return !input_.AtEnd() && !input_.Accept("\n");
  }

  void ReadConditions(bool exclusive) {
    while (HasItem()) {
      if (input_.Accept(",")) continue;
      const Excerpt name = input_.TakeName();
      if (name.text.empty()) throw input_.Unexpected("the name of a start condition");
      std::vector<Condition>& conditions = specification_.conditions;
      if (definitions_.conditions.try_emplace(name.text, conditions.size()).second) {
        conditions.push_back({name.text, exclusive});
      } else {
        specification_.warnings.push_back(
            {name.start, Concat("start condition ", name.text, " is declared twice")});
      }
    }
  }

  void ReadOptions() {
    while (HasItem()) {
      const Excerpt name = input_.TakeUntilAnyOf("= \t\n");
      input_.SkipBlanks();
      std::optional<std::string_view> value;
      if (input_.Accept("=")) value = TakeOptionValue();
      SetOption(name, value);
    }
  }

  void SetOption(const Excerpt& name, std::optional<std::string_view> value) {
    Settings& settings = specification_.settings;
    const bool was_array = settings.array;
    const std::optional<std::string> old_conflict = settings.FindConflict();
    try {
      if (value) {
        settings.Set(InLowerCase(name.text), *value);
      } else {
        settings.Set(InLowerCase(name.text));
      }
    } catch (const Error& error) {
      // What would be a fault of the command line is here one of the source.
      throw name.SyntaxError(error.message());
    }
    if (settings.array != was_array) array_place_ = name.start;
    if (settings.FindConflict() != old_conflict) conflict_place_ = name.start;
  }

  // Options are judged together only once all have been read, since their order is free.
  void SettleOptions() {
    Settings& settings = specification_.settings;
    if (const std::optional<std::string> conflict = settings.FindConflict()) {
      if (conflict_place_) throw conflict_place_->SyntaxError(*conflict);
      throw Error(ErrorKind::kUsage, *conflict);
    }
    if (settings.is_class && settings.array) {
      settings.array = false;
      specification_.warnings.push_back({array_place_.value_or(specification_.rules_start),
                                         "%array is ignored in a C++ scanner class"});
    }
  }

  std::string_view TakeOptionValue() {
    input_.SkipBlanks();
    if (!input_.Accept("\"")) throw input_.Unexpected("a value in double quotes");
    const Excerpt value = input_.TakeUntilAnyOf("\"\n");
    if (!input_.Accept("\"")) throw input_.Unexpected("'\"'");
    return value.text;
  }

  // Characters that the table leaves out keep their own codes.
  void ReadCharacterTable(const Excerpt& start) {
    std::array<uint8_t, 256>& table = definitions_.character_table.emplace();
    std::iota(table.begin(), table.end(), 0);
    input_.EndLine();
    while (!input_.Accept("%T") && !input_.Accept("%t")) {
      if (input_.AtEnd()) throw start.SyntaxError("missing the '%T' that ends this table");
      ReadTableLine(input_.TakeLine(), table);
    }
    input_.EndLine();
    specification_.newline = table['\n'];
  }

  // A code, and the characters that stand for it.
  static void ReadTableLine(const Excerpt& line, std::array<uint8_t, 256>& table) {
    constexpr int kMostDigits = 4;
    Cursor cursor(Trim(line.text));
    if (cursor.AtEnd()) return;
    const char32_t code = cursor.TakeWith(
        [](std::string_view& rest) { return TakeDigits(rest, 10, kMostDigits).value_or(0); });
    if (code < 1 || code > UINT8_MAX) throw line.SyntaxError("expected a code from 1 to 255");
    cursor.SkipWhile(IsSpace);
    while (!cursor.AtEnd()) table[TakeTableChar(cursor)] = code;
  }

  static uint8_t TakeTableChar(Cursor& cursor) {
    if (cursor.Accept('\\')) {
      if (cursor.AtEnd()) return ' ';  // The blank that it hid went with the end of the line.
      const std::optional<char> escaped =
          cursor.TakeWith([](std::string_view& rest) { return TakeCEscape(rest); });
      if (escaped) return *escaped;
    }
    return cursor.TakeByte();
  }

  Input& input_;
  Specification& specification_;
  Definitions definitions_;
  // The options that made yytext an array, and that brought a conflict; none on the command line.
  std::optional<SourceLocation> array_place_;
  std::optional<SourceLocation> conflict_place_;
};

}  // namespace

Definitions ReadDefinitions(Input& input, Specification& specification) {
  return DefinitionsReader(input, specification).Read();
}

}  // namespace pwb::lex
