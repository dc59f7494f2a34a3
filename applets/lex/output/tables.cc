#include "applets/lex/output/tables.h"

#include "core/base/concat.h"
#include "core/base/sequence_index.h"

namespace pwb::lex {
namespace {

using regex::Dfa;
using regex::StateId;

// How much of a row the last proposal must save. On the lex race, 2 and 4 give output of the same
// size, 4 with 5% more instructions; 1 gives a third more output.
constexpr int kQuartersToKeepProposal = 3;
constexpr size_t kCellsPerEntry = 2;  // A packed entry has a check and a value.

std::span<const StateId> RowOf(const Dfa& dfa, StateId state) {
  return std::span(dfa.transitions).subspan(size_t{state} * dfa.classes.count, dfa.classes.count);
}

// How many fewer entries a row needs with `model` than with the dead state's row.
int CountSavedEntries(std::span<const StateId> row, std::span<const StateId> model) {
  int count = 0;
  for (size_t column = 0; column < row.size(); ++column) {
    count += (row[column] != Dfa::kDead ? 1 : 0) - (row[column] != model[column] ? 1 : 0);
  }
  return count;
}

// The target that fills most of the live entries, if one does (Boyer and Moore's vote).
StateId CommonTarget(std::span<const StateId> row) {
  StateId leader = Dfa::kDead;
  int lead = 0;
  for (const StateId target : row) {
    if (target == Dfa::kDead) continue;
    if (lead == 0) leader = target;
    lead += target == leader ? 1 : -1;
  }
  return leader;
}

// Each state proposes its common target, or the last proposal if that saves most of its row. That
// is taken up if it saves more than its row costs.
std::vector<StateId> ChooseModels(const Dfa& dfa) {
  std::vector<StateId> models(dfa.size(), Dfa::kDead);
  std::vector<size_t> savings(dfa.size());
  StateId proposal = Dfa::kDead;
  for (StateId state = 0; state < dfa.size(); ++state) {
    const std::span<const StateId> row = RowOf(dfa, state);
    int saving = CountSavedEntries(row, RowOf(dfa, proposal));
    if (4 * saving < kQuartersToKeepProposal * std::ssize(row)) {
      proposal = CommonTarget(row);
      saving = CountSavedEntries(row, RowOf(dfa, proposal));
    }
    if (saving <= 0) continue;
    models[state] = proposal;
    savings[proposal] += saving;
  }
  for (StateId& model : models) {
    if (kCellsPerEntry * savings[model] <= dfa.classes.count) model = Dfa::kDead;
  }
  return models;
}

SparseRow Differences(std::span<const StateId> row, std::span<const StateId> model) {
  SparseRow differences;
  for (size_t column = 0; column < row.size(); ++column) {
    if (row[column] != model[column]) [[unlikely]]
      differences.push_back({static_cast<int>(column), static_cast<int>(row[column])});
  }
  return differences;
}

}  // namespace

CompactTransitions CompressTransitions(const Dfa& dfa) {
  const int columns = static_cast<int>(dfa.classes.count);
  const std::vector<StateId> models = ChooseModels(dfa);
  CompactTransitions compact;
  std::vector<int> offsets(dfa.size(), -1);  // Of the states whose rows are models.
  std::vector<SparseRow> differences(dfa.size());
  for (StateId state = 0; state < dfa.size(); ++state) {
    const std::span<const StateId> row = RowOf(dfa, state);
    const std::span<const StateId> model = RowOf(dfa, models[state]);
    int& offset = offsets[models[state]];
    if (offset < 0) {
      offset = static_cast<int>(compact.model_rows.size());
      compact.model_rows.insert(compact.model_rows.end(), model.begin(), model.end());
    }
    compact.model.push_back(offset);
    differences[state] = Differences(row, model);
  }
  compact.differences = PackRows(differences, columns);
  return compact;
}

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
  print("model", compact.model);
  print("model_rows", compact.model_rows);
  print("base", compact.differences.base);
  print("check", compact.differences.check);
  print("next", compact.differences.value);
  print("accept", accepted);
  print("start", {dfa.starts.begin(), dfa.starts.end()});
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
