// Shell variables and the environment. A name has one Variable, which holds both values.
//
// Whatever keeps a variable while other commands run *pins* it, as parsed words do so as not to
// look the name up again. A variable that has no value and no pin is freed.
#pragma once

#include <cstdint>
#include <list>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/csh/base/field.h"
#include "applets/csh/state/word_list.h"
#include "core/base/check.h"
#include "core/base/hash_map.h"

namespace pwb::csh {

class Variable {
 public:
  explicit Variable(std::string_view name) : name_(name) {}

  const std::string& name() const { return name_; }
  bool is_set() const { return is_set_; }
  size_t size() const { return value_.size(); }
  std::span<const std::string> words() const { return value_.words(); }
  // Empty if there is none.
  std::string_view first() const { return words().empty() ? std::string_view() : words()[0]; }
  const std::optional<std::string>& exported() const { return exported_; }

  // As WordList::Assign.
  template <typename Words>
  void Assign(Words&& words) {
    value_.Assign(std::forward<Words>(words));
    is_set_ = true;
  }
  void AssignNumber(int64_t number);
  WordList& Edit() {
    PWB_CHECK(is_set_);
    return value_;
  }
  void Unset();

  bool read_only = false;
  bool watched = false;  // Changing it has an effect on the shell: see special_variables.h.

 private:
  friend class Variables;

  std::string name_;
  WordList value_;
  bool is_set_ = false;
  size_t pins_ = 0;
  std::optional<std::string> exported_;
  std::list<Variable*>::iterator place_in_environment_{};  // While it is exported.
};

class Variables {
 public:
  class Pin;

  // Makes the name known, though not set. Unless it is pinned, the result is good until a command
  // is run that can unset it, or a pin of it ends.
  Variable& operator[](std::string_view name);
  // Likewise, but it is never freed.
  Variable& Permanent(std::string_view name);
  const Variable* Find(std::string_view name) const;
  bool IsSet(std::string_view name) const;
  std::span<const std::string> WordsOf(std::string_view name) const;
  std::string_view FirstOf(std::string_view name) const;
  std::vector<Variable*> SortedShellVariables();

  void Export(Variable& variable, std::string_view value);
  void Unexport(Variable& variable);
  std::optional<std::string_view> Exported(std::string_view name) const;
  const std::list<Variable*>& environment() const { return environment_; }
  // For execve. It lasts until the environment changes.
  char* const* EnvironmentBlock();

 private:
  void Unpin(Variable& variable);

  absl::flat_hash_map<std::string_view, std::unique_ptr<Variable>, StringHash> by_name_;
  std::list<Variable*> environment_;  // In the order of definition.
  std::string block_text_;
  std::vector<char*> block_;  // Empty when out of date.
};

// Keeps a variable from being freed. It may be empty, and must not outlast the Variables.
class Variables::Pin {
 public:
  Pin() = default;
  Pin(Variables& all, Variable& variable) : all_(&all), variable_(&variable) { ++variable.pins_; }
  Pin(Variables& all, std::string_view name) : Pin(all, all[name]) {}
  Pin(Pin&& other) noexcept
      : all_(other.all_), variable_(std::exchange(other.variable_, nullptr)) {}
  Pin& operator=(Pin&& other) noexcept {
    std::swap(all_, other.all_);
    std::swap(variable_, other.variable_);
    return *this;
  }
  ~Pin() {
    if (variable_ != nullptr) all_->Unpin(*variable_);
  }

  explicit operator bool() const { return variable_ != nullptr; }
  Variable& operator*() const { return *variable_; }
  Variable* operator->() const { return variable_; }

 private:
  Variables* all_ = nullptr;
  Variable* variable_ = nullptr;
};

}  // namespace pwb::csh
