#include "applets/awk/compile/emitter.h"

#include <algorithm>
#include <bit>

#include "core/base/check.h"
#include "core/base/concat.h"

namespace pwb::awk {

Emitter::Emitter(Program& program, const Settings& settings)
    : program_(program), settings_(settings) {
  if (settings.profiles) program_.probes.resize(Program::kInputProbe + 1);
  program_.fixed.resize(program_.variables.size());
  unset_ = NewVariable();
  Emit({.op = Op::kHalt});
}

Register Emitter::Emit(Instruction instruction) {
  instruction.location = location_;
  if (settings_.exact_integers) instruction.op = ExactTwinOf(instruction.op);
  return program_.code.emplace_back(std::move(instruction)).a;
}

ScopedValue<uint32_t> Emitter::Probe(SourceLocation start) {
  if (!settings_.profiles || start.source == nullptr) return {probe_, probe_};
  const auto probe = static_cast<uint32_t>(program_.probes.size());
  program_.probes.push_back(start);
  Emit({.op = Op::kCount, .extra = probe});
  return {probe_, probe};
}

void Emitter::ResumeProbe() {
  if (settings_.profiles) Emit({.op = Op::kResume, .extra = probe_});
}

Label Emitter::NewLabel() {
  program_.labels.push_back(0);
  return static_cast<Label>(program_.labels.size() - 1);
}

void Emitter::Place(Label label) {
  PWB_CHECK(program_.PlaceOf(label) == 0);  // Only the halt is there.
  program_.labels[static_cast<size_t>(label)] = static_cast<uint32_t>(program_.code.size());
}

Label Emitter::Here() {
  const Label label = NewLabel();
  Place(label);
  return label;
}

Register Emitter::Number(double number) {
  return Intern(Concat('n', std::bit_cast<uint64_t>(number)), Value(number));
}

Register Emitter::Regex(const Node& node) {
  const size_t known = constants_.size();
  const Register constant = Constant(node.text, Value::kRegex);
  if (constants_.size() > known) program_.regex_constants.push_back({node.text, node.location});
  return constant;
}

Register Emitter::FieldReference(uint32_t index) {
  return Intern(Concat('$', index), Value::Field(index));
}

Register Emitter::NewTemporary() {
  program_.temporary_count = std::max(program_.temporary_count, live_temporaries_ + 1);
  return Register::Temporary(live_temporaries_++);
}

Register Emitter::AddFixed(Value value) {
  program_.fixed.push_back(std::move(value));
  return Register::Fixed(static_cast<uint32_t>(program_.fixed.size() - 1));
}

Register Emitter::Constant(std::string_view text, Value::Tag tag) {
  return Intern(Concat(static_cast<int>(tag), ' ', text), Value::Of(text, tag));
}

Register Emitter::Intern(const std::string& key, Value value) {
  const auto [entry, is_new] = constants_.try_emplace(key, 0);
  if (is_new) entry->second = AddFixed(std::move(value)).index;
  return Register::Fixed(entry->second);
}

}  // namespace pwb::awk
