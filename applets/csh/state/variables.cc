#include "applets/csh/state/variables.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/base/sort.h"

namespace pwb::csh {

void Variable::AssignNumber(int64_t number) {
  std::array<char, sizeof "-9223372036854775808"> digits;
  const char* end = std::to_chars(digits.begin(), digits.end(), number).ptr;
  Assign(std::string_view(digits.data(), end - digits.data()));
}

void Variable::Unset() {
  value_ = {};
  is_set_ = false;
}

Variable& Variables::operator[](std::string_view name) {
  if (const auto found = by_name_.find(name); found != by_name_.end()) return *found->second;
  auto variable = std::make_unique<Variable>(name);
  const std::string_view key = variable->name();
  return *by_name_.emplace(key, std::move(variable)).first->second;
}

Variable& Variables::Permanent(std::string_view name) {
  Variable& variable = (*this)[name];
  ++variable.pins_;
  return variable;
}

void Variables::Unpin(Variable& variable) {
  PWB_CHECK(variable.pins_ > 0);
  if (--variable.pins_ > 0 || variable.is_set() || variable.exported()) return;
  if (!variable.watched && !variable.read_only) by_name_.erase(by_name_.find(variable.name()));
}

const Variable* Variables::Find(std::string_view name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : found->second.get();
}

bool Variables::IsSet(std::string_view name) const {
  const Variable* variable = Find(name);
  return variable != nullptr && variable->is_set();
}

std::span<const std::string> Variables::WordsOf(std::string_view name) const {
  const Variable* variable = Find(name);
  return variable != nullptr ? variable->words() : std::span<const std::string>();
}

std::string_view Variables::FirstOf(std::string_view name) const {
  const Variable* variable = Find(name);
  return variable != nullptr ? variable->first() : "";
}

std::vector<Variable*> Variables::SortedShellVariables() {
  std::vector<Variable*> sorted;
  for (const auto& [name, variable] : by_name_) {
    if (variable->is_set()) sorted.push_back(variable.get());
  }
  SortCompactly(sorted, {}, &Variable::name);
  return sorted;
}

void Variables::Export(Variable& variable, std::string_view value) {
  if (!variable.exported_)
    variable.place_in_environment_ = environment_.insert(environment_.end(), &variable);
  variable.exported_ = value;
  block_.clear();
}

void Variables::Unexport(Variable& variable) {
  if (!variable.exported_) return;
  environment_.erase(variable.place_in_environment_);
  variable.exported_.reset();
  block_.clear();
}

std::optional<std::string_view> Variables::Exported(std::string_view name) const {
  const Variable* variable = Find(name);
  if (variable == nullptr) return std::nullopt;
  return variable->exported_;
}

char* const* Variables::EnvironmentBlock() {
  if (!block_.empty()) return block_.data();
  block_text_.clear();
  for (const Variable* variable : environment_)
    block_text_.append(variable->name_).append("=").append(*variable->exported_).push_back('\0');
  for (size_t at = 0; at < block_text_.size(); at = block_text_.find('\0', at) + 1)
    block_.push_back(&block_text_[at]);
  block_.push_back(nullptr);
  return block_.data();
}

}  // namespace pwb::csh
