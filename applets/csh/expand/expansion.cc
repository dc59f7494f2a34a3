#include "applets/csh/expand/expansion.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "applets/csh/expand/field_builder.h"
#include "applets/csh/expand/file_names.h"
#include "core/base/check.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// Calls `on_text(text, mark)` and `on_command(command, mark)` for the stretches of a field.
template <typename OnText, typename OnCommand>
void ForEachStretch(const Field& field, const OnText& on_text, const OnCommand& on_command) {
  PWB_CHECK(field.marks != nullptr);
  for (size_t start = 0; start < field.text.size();) {
    const Mark mark = field.marks[start];
    const bool is_command = IsInCommand(mark);
    size_t end = start + 1;
    while (end < field.text.size() && field.marks[end] == (is_command ? Mark::kCommandText : mark))
      ++end;
    if (is_command) {
      on_command(field.text.substr(start + 1, end - start - 1), mark);
    } else {
      on_text(field.text.substr(start, end - start), mark);
    }
    start = end;
  }
}

std::string OutputOf(Context& context, std::string_view command) {
  if (!Contains(command, '\n') || !context.state.variables.IsSet("csubstnonl"))
    return context.runner.CaptureOutput(command);
  std::string one_line(command);
  std::ranges::replace(one_line, '\n', ' ');
  return context.runner.CaptureOutput(one_line);
}

// Within double quotes each line that is not empty is a word.
void AddLines(FieldBuilder& builder, std::string_view output) {
  for (const std::string_view line : Split(output, '\n')) {
    if (line.data() != output.data()) builder.Break();
    if (!line.empty()) builder.AddQuoted(line);
  }
}

bool AnyIsMarked(Fields fields) {
  return std::ranges::any_of(fields, [](const Field& field) { return field.marks != nullptr; });
}

std::string_view KeepJoined(Context& context, Fields words) {
  return words.size() == 1 ? words[0].text : context.workspace.Keep(JoinFields(words));
}

}  // namespace

Fields ExpandCommands(Context& context, Fields fields) {
  if (std::ranges::none_of(fields, HasBackquotes)) return fields;
  FieldList& out = context.workspace.NewList();
  FieldBuilder builder(context.workspace, out);
  const auto add_text = [&](std::string_view text, Mark mark) { builder.AddMarked(text, mark); };
  // Output joins the text before it, even if it starts with separators.
  const auto add_output = [&](std::string_view command, Mark mark) {
    std::string output = OutputOf(context, command);
    output.erase(0, output.find_first_not_of(mark == Mark::kQuotedCommandStart ? "\n" : " \t\n"));
    if (mark == Mark::kQuotedCommandStart) return AddLines(builder, output);
    builder.AddSplit(output, Mark::kPattern);
  };
  for (const Field& field : fields) {
    if (HasBackquotes(field)) {
      ForEachStretch(field, add_text, add_output);
      builder.Break();
    } else {
      out.push_back(field);
    }
  }
  return out;
}

bool HasLivePatterns(const Context& context, Fields words) {
  return !context.state.switches.noglob.is_set() && AnyIsMarked(words);
}

Fields ExpandPatterns(Context& context, Fields words, Fields written, std::string_view subject) {
  return HasLivePatterns(context, words) ? ExpandFileNames(context, words, written, subject)
                                         : words;
}

Fields Expand(Context& context, Fields fields, std::string_view subject) {
  if (!AnyIsMarked(fields)) return fields;
  return ExpandPatterns(context, ExpandCommands(context, fields), fields, subject);
}

std::string_view ExpandToOne(Context& context, const Field& field) {
  const Fields words = Expand(context, {&field, 1}, field.text);
  if (words.size() > 1) Fail(SpellFields({&field, 1}), ": Ambiguous.");
  return words.empty() ? "" : words[0].text;
}

std::string_view ExpandJoined(Context& context, const Field& field) {
  return field.marks == nullptr ? field.text
                                : KeepJoined(context, Expand(context, {&field, 1}, field.text));
}

std::string_view ExpandCommandsJoined(Context& context, const Field& field) {
  return KeepJoined(context, ExpandCommands(context, {&field, 1}));
}

std::string ExpandDocument(Context& context, const Field& document) {
  if (document.marks == nullptr) return std::string(document.text);
  std::string text;
  ForEachStretch(
      document, [&text](std::string_view piece, Mark) { text += piece; },
      [&](std::string_view command, Mark) { text += OutputOf(context, command); });
  return text;
}

}  // namespace pwb::csh
