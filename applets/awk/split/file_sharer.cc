#include "applets/awk/split/file_sharer.h"

#include <algorithm>

#include "applets/awk/split/foresight.h"
#include "applets/awk/split/obstacle.h"
#include "applets/awk/split/teamwork.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/os/status.h"
#include "core/parallel/split.h"

namespace pwb::awk {
namespace {

// A batch is up to 256 records. A program that wants only the head of a file is done by then.
constexpr int kLeadInBatches = 5;

// Each worker may come to copy the memory of the arrays, and they are searched for subarrays.
constexpr uint64_t kLeastBytesPerElement = 32;

// `a[NR] = x`, `a[$0]++` and their like.
bool MakesElementForRecord(const Node& statement) {
  const bool has_target = statement.kind == Kind::kAssign || statement.kind == Kind::kUpdate ||
                          statement.kind == Kind::kPostIncrement;
  const Node& target = has_target ? statement[0] : statement;
  if (target.kind != Kind::kElement) return false;
  const Node& subscript = target[1];
  if (subscript.kind == Kind::kVariable) return subscript.index == kNR || subscript.index == kFNR;
  return subscript.kind == Kind::kField && subscript[0].kind == Kind::kNumber &&
         subscript[0].number == 0;
}

}  // namespace

int FileSharer::BatchesBeforeSharing() {
  const parallel::Plan plan = parallel::PlanSplit(machine_.reader.file(), running_.settings.jobs);
  obstacle_in_file_ = plan.obstacle;
  if (!plan.splits()) return running_.settings.explains_jobs ? 1 : 0;
  return plan.forced_chunk_size ? 1 : kLeadInBatches;
}

// What is said of the program helps more than what is said of one file, so it comes first.
void FileSharer::Share() {
  std::string account;
  try {
    CheckSettings();
    const Foresight foresight(machine_.registers, machine_.converter);
    const Division division = Divide(running_.ast, running_.program.variables, foresight);
    if (!obstacle_in_file_.empty()) throw Obstacle(std::string(obstacle_in_file_));
    machine_.reader.Lend([&](Reader& input) { account = Split(division, input); });
  } catch (const Obstacle& obstacle) {
    account = Concat("one core, since ", obstacle.reason);
  }
  if (running_.settings.explains_jobs) listener_(machine_.reader.file().name(), account);
}

void FileSharer::CheckSettings() const {
  const Settings& settings = running_.settings;
  if (settings.lint != Lint::kOff) throw Obstacle("--lint watches the run");
  if (settings.profiles) throw Obstacle("--profile watches the run");
  if (settings.traditional) throw Obstacle("--traditional is given");
  if (machine_.streams.plain_output().flushes) throw Obstacle("each print is flushed");
  if (!machine_.reader.line_end()) throw Obstacle("records do not end at one byte");
  if (AreOneFile(machine_.reader.fd(), machine_.streams.plain_output().writer->fd()) &&
      obstacle_in_file_.empty())
    throw Obstacle("the input is also the output");
}

// What passes here cannot make the parent fail halfway through a chunk.
void FileSharer::CheckVariables(const Division& division) const {
  for (uint32_t i = 0; i < division.roles.size(); ++i) {
    const Role role = division.roles[i];
    if (role == Role::kUnused) continue;
    const Variable& variable = running_.program.variables[i];
    const Value& value = machine_.registers[i];
    const bool may_be_unset = !division.usage.variables[i].is_passed_inherited;
    if (value.is_array() != variable.may_be_array && !(value.is_unset() && may_be_unset))
      throw Obstacle(Concat("it is not settled whether ", variable.name, " is an array"));
    if (value.is_array() && value.array().HasSubarrays())
      throw Obstacle(Concat(variable.name, " holds arrays"));
    if (running_.settings.exact_integers && (role == Role::kCounted || role == Role::kDeferred))
      throw Obstacle(Concat(variable.name, " is carried under -M"));
  }
  const Value* const order = machine_.registers.FindIn(kPROCINFO, "sorted_in");
  const bool is_named = order == nullptr || (order->has_string() && order->text().starts_with('@'));
  if (division.usage.has_loop_over_keys && !is_named)
    throw Obstacle("a function may order the keys");
}

void FileSharer::CheckGain(const Division& division, const parallel::Plan& plan) const {
  uint64_t elements = 0;
  for (uint32_t i = 0; i < division.roles.size(); ++i) {
    if (const Value& value = machine_.registers[i]; value.is_array())
      elements += value.array().size();
  }
  if (elements > plan.rest.size / kLeastBytesPerElement)
    throw Obstacle("the arrays are too large beside the file");
  for (const Node* const statement : division.usage.unconditional_statements) {
    if (MakesElementForRecord(*statement)) throw Obstacle("each record makes an element");
  }
}

std::string FileSharer::Split(const Division& division, Reader& input) {
  const parallel::Plan plan = parallel::PlanSplit(input, running_.settings.jobs);
  if (!plan.splits()) throw Obstacle(std::string(plan.obstacle));
  if (!plan.forced_chunk_size) CheckGain(division, plan);
  CheckVariables(division);
  Teamwork work(running_, division, plan);
  const parallel::Records records{.separator = machine_.reader.line_end().value_or('\n'),
                                  .are_numbered = division.needs_record_numbers()};
  return parallel::Describe(SplitAmongWorkers(input, plan, records, work), plan);
}

}  // namespace pwb::awk
