// Reads the lines that have a colon: rules, and variables for targets.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/syntax/context.h"
#include "applets/make/syntax/lines.h"
#include "applets/make/syntax/makefiles.h"
#include "applets/make/syntax/rule.h"

namespace pwb::make {

// Whether a line that starts with this word and a blank may be something other than a rule.
bool IsDirective(std::string_view word);

class RuleParser {
 public:
  RuleParser(ParseContext context, Makefiles& makefiles, Lines& lines)
      : context_(context),
        makefiles_(makefiles),
        lines_(lines),
        takes_plain_rules_(context.settings.fast_paths) {}

  // The fast path: takes the next line if it is a PlainLine, and does what Parse would with it.
  bool TakePlainRule();
  // `line` is the one taken last, with its comment and continuations.
  void Parse(std::string_view line);

  // A rule stays open for the lines of its recipe.
  bool is_open() const { return open_; }
  void AddRecipeLine(std::string_view text);
  void Close();

 private:
  // A line as far as its first colon, which may have come from a variable.
  struct Heading {
    std::string targets;
    bool has_colon = false;
    bool grouped = false;  // `&:`
    bool double_colon = false;
    std::string expanded;         // What the same expansion gave after the colon.
    std::string_view unexpanded;  // The rest of the line.
  };

  Heading ExpandHeading(std::string_view text);
  static void TakeKindOfColon(Heading& heading);
  bool ParseTargetVariable(const Heading& heading, const std::optional<std::string>& recipe);
  void OpenRule(const Heading& heading, std::optional<std::string> recipe);
  void HandleMissingColon(std::string_view line, const Heading& heading);

  void Open();
  void SetTargets(std::string_view text);
  void SetPrerequisites(std::string text);
  void NoteTarget(Target& target);

  ParseContext context_;
  Makefiles& makefiles_;
  Lines& lines_;
  bool takes_plain_rules_;
  bool open_ = false;
  Rule rule_;
  std::vector<std::string_view> words_;  // Kept for its capacity.
};

}  // namespace pwb::make
