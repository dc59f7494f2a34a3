#include "applets/lex/output/tables.h"

#include "applets/lex/output/compression.h"
#include "core/base/concat.h"
#include "core/base/sequence_index.h"

namespace pwb::lex {

using regex::Dfa;

void PrintTables(const Dfa& dfa, std::string_view name, CodeWriter& out) {
  const auto print = [&](std::string_view part, const std::vector<int>& values) {
    out.PrintArray(Concat(name, '_', part), values);
  };
  const CompactTransitions compact = CompressTransitions(dfa);
  std::vector<int> accepted;
  accepted.reserve(dfa.size());
  for (const std::vector<uint32_t>& tags : dfa.tags) {
    accepted.push_back(tags.empty() ? 0 : static_cast<int>(tags.front()));
  }
  print("class", {dfa.classes.of.begin(), dfa.classes.of.end()});
  print("link", compact.link);
  print("shape", compact.shape);
  print("shape_cells", compact.shape_cells);
  print("base", compact.differences.base);
  print("check", compact.differences.check);
  print("next", compact.differences.value);
  print("accept", accepted);
  print("start", {dfa.starts.begin(), dfa.starts.end()});
  out.Print("YY_DEFINE_STEP(", name, ")\n");
}

void PrintChoices(const Dfa& dfa, std::string_view name, CodeWriter& out) {
  SequenceIndex lists;
  std::vector<int> list_offsets;
  std::vector<int> choices;
  std::vector<int> first_choice;
  for (const std::vector<uint32_t>& tags : dfa.tags) {
    const auto [list, is_new] = lists.Insert(tags);
    if (is_new) {
      list_offsets.push_back(static_cast<int>(choices.size()));
      choices.insert(choices.end(), tags.begin(), tags.end());
      choices.push_back(0);
    }
    first_choice.push_back(list_offsets[list]);
  }
  out.PrintArray(Concat(name, "_choices"), choices);
  out.PrintArray(Concat(name, "_first_choice"), first_choice);
}

}  // namespace pwb::lex
