#include "applets/csh/state/variables.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "applets/csh/base/characters.h"
#include "core/base/check.h"

namespace pwb::csh {

// The strings are reused, so that a loop's assignments need not allocate.
void Variable::Replace(size_t count) {
  if (words_.size() != count) words_.resize(count);
  shifted_ = 0;
  is_set_ = true;
  examined_ = {};
}

bool Variable::Holds(std::string_view view) const {
  return std::ranges::any_of(
      words_, [view](const std::string& word) { return word.data() == view.data(); });
}

void Variable::Assign(std::string_view word) {
  PWB_CHECK(!Holds(word));
  Replace(1);
  words_[0] = word;
}

void Variable::Assign(Fields words) {
  PWB_CHECK(words.empty() || !Holds(words[0].text));
  Replace(words.size());
  for (size_t i = 0; i < words.size(); ++i) words_[i] = words[i].text;
}

void Variable::Assign(std::vector<std::string> words) {
  words_ = std::move(words);
  Replace(words_.size());
}

void Variable::AssignNumber(int64_t number) {
  std::array<char, sizeof "-9223372036854775808"> digits;
  const char* end = std::to_chars(digits.begin(), digits.end(), number).ptr;
  Assign(std::string_view(digits.data(), end - digits.data()));
}

void Variable::AssignAt(size_t index, std::string_view word) {
  PWB_CHECK(index < words().size());
  words_[shifted_ + index] = word;
  examined_ = {};
}

void Variable::Append(Fields words) {
  PWB_CHECK(is_set_);
  for (const Field& word : words) words_.emplace_back(word.text);
}

void Variable::ExtendLastWord(std::string_view text) {
  PWB_CHECK(!words().empty());
  if (words_.back().size() < 2) examined_ = {};  // Only a word's first two bytes act together.
  words_.back() += text;
  examined_.any_special |= !text.empty() && !IsPlainWord(text);
}

// The words that are gone are erased only once they are the majority, so that shifting a whole list
// away takes linear time.
void Variable::Shift() {
  PWB_CHECK(!words().empty());
  ++shifted_;
  if (shifted_ <= words_.size() / 2) return;
  words_.erase(words_.begin(), words_.begin() + shifted_);
  shifted_ = 0;
  examined_ = {};
}

void Variable::Unset() {
  Replace(0);
  is_set_ = false;
}

bool Variable::SurvivesSubstitution(bool quoted) {
  for (; examined_.count < words_.size(); ++examined_.count) {
    const std::string& word = words_[examined_.count];
    examined_.any_empty |= word.empty();
    examined_.any_special |= !IsPlainWord(word) || word == ")";
  }
  return quoted ? !examined_.any_empty : !examined_.any_special;
}

Variable& Variables::operator[](std::string_view name) {
  if (const auto found = by_name_.find(name); found != by_name_.end()) return *found->second;
  Variable& variable = storage_.emplace_back(name);
  by_name_.emplace(variable.name(), &variable);
  return variable;
}

const Variable* Variables::Find(std::string_view name) const {
  const auto found = by_name_.find(name);
  return found == by_name_.end() ? nullptr : found->second;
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
  for (Variable& variable : storage_) {
    if (variable.is_set()) sorted.push_back(&variable);
  }
  std::ranges::sort(sorted, {}, &Variable::name);
  return sorted;
}

void Variables::Export(Variable& variable, std::string_view value) {
  if (!variable.exported_) environment_.push_back(&variable);
  variable.exported_ = value;
  block_.clear();
}

void Variables::Unexport(Variable& variable) {
  if (!variable.exported_) return;
  std::erase(environment_, &variable);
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
