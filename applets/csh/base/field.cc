#include "applets/csh/base/field.h"

#include <algorithm>

namespace pwb::csh {

bool HasBackquotes(const Field& field) {
  return field.marks != nullptr &&
         std::any_of(field.marks, field.marks + field.text.size(), IsInCommand);
}

std::vector<std::string> TextsOf(Fields fields) {
  std::vector<std::string> texts;
  texts.reserve(fields.size());
  for (const Field& field : fields) texts.emplace_back(field.text);
  return texts;
}

std::string JoinFields(Fields fields) {
  std::string text;
  for (const Field& field : fields)
    text.append(&field == fields.data() ? "" : " ").append(field.text);
  return text;
}

// A field keeps only the opening backquote of a command.
std::string SpellFields(Fields fields) {
  std::string text;
  for (const Field& field : fields) {
    if (!text.empty()) text += ' ';
    for (size_t i = 0; i < field.text.size() && !field.failed; ++i) {
      text += field.text[i];
      const bool in_command = field.marks != nullptr && IsInCommand(field.marks[i]);
      if (in_command && (i + 1 == field.text.size() || field.marks[i + 1] != Mark::kCommandText))
        text += '`';
    }
  }
  return text;
}

}  // namespace pwb::csh
