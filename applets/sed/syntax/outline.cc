#include "applets/sed/syntax/outline.h"

#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/text/strings.h"

namespace pwb::sed {
namespace {

// The delimiter of `s` or `y` may be a blank, and the blanks of a text count.
std::string SpellArguments(Form form, std::string_view arguments) {
  if (form == Form::kText) return Concat('\\', arguments);
  if (form == Form::kSubstitution || form == Form::kLists) return std::string(arguments);
  arguments = Trim(arguments);
  return Concat(arguments.empty() || form == Form::kLabelDefinition ? "" : " ", arguments);
}

}  // namespace

OutlineLine MakeOutlineLine(std::string_view addresses, Verb verb, std::string_view arguments,
                            size_t command) {
  const Form form = TraitsOf(verb).form;
  const bool has_label = form == Form::kLabel || form == Form::kLabelDefinition;
  addresses = Trim(addresses);
  return {.verb = verb,
          .text = Concat(addresses, addresses.empty() ? "" : " ", static_cast<char>(verb),
                         SpellArguments(form, arguments)),
          .label = std::string(has_label ? Trim(arguments) : ""),
          .command = command};
}

void LinkOutline(std::vector<OutlineLine>& outline) {
  StringMap<size_t> labels = {{"", outline.size()}};
  std::vector<size_t> open_blocks;
  for (size_t i = 0; i < outline.size(); ++i) {
    OutlineLine& line = outline[i];
    if (line.verb == Verb::kLabel) labels[line.label] = i;
    if (line.verb == Verb::kBlockEnd) {
      outline[open_blocks.back()].landing = i;
      open_blocks.pop_back();
    }
    line.depth = open_blocks.size();
    if (line.verb == Verb::kBlock) open_blocks.push_back(i);
  }
  for (OutlineLine& line : outline) {
    if (TraitsOf(line.verb).form == Form::kLabel) line.landing = labels[line.label];
  }
}

}  // namespace pwb::sed
