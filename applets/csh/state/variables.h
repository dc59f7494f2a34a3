// Shell variables and the environment. A name has one Variable for the life of the shell, which
// holds both values, so parsed words keep a pointer to it and never look the name up again.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/base/field.h"
#include "core/base/hash_map.h"

namespace pwb::csh {

class Variable {
 public:
  explicit Variable(std::string_view name) : name_(name) {}

  const std::string& name() const { return name_; }
  bool is_set() const { return is_set_; }
  std::span<const std::string> words() const { return std::span(words_).subspan(shifted_); }
  // Empty if there is none.
  std::string_view first() const { return words().empty() ? std::string_view() : words()[0]; }
  const std::optional<std::string>& exported() const { return exported_; }

  // None of these may be given a view of the variable's own words.
  void Assign(std::string_view word);
  void Assign(Fields words);
  void Assign(std::vector<std::string> words);
  void AssignNumber(int64_t number);
  void AssignAt(size_t index, std::string_view word);  // From 0, and in range.
  void Append(Fields words);                           // To a variable that is set.
  // These two need a word to be there.
  void ExtendLastWord(std::string_view text);
  void Shift();

  void Unset();

  // Whether `( $name )`, or with `quoted` `( $name:q )`, gives exactly these words. Only the words
  // appended since the last call are examined.
  bool SurvivesSubstitution(bool quoted);

  bool read_only = false;
  bool watched = false;  // Changing it has an effect on the shell: see special_variables.h.

 private:
  friend class Variables;

  void Replace(size_t count);
  bool Holds(std::string_view view) const;

  std::string name_;
  std::vector<std::string> words_;
  size_t shifted_ = 0;  // The words before this are gone.
  bool is_set_ = false;
  // What is known of the first `count` of words_. The flags may be set needlessly, as for a word
  // that has been shifted away, which only costs a copy.
  struct {
    size_t count = 0;
    bool any_empty = false;
    bool any_special = false;
  } examined_;
  std::optional<std::string> exported_;
};

class Variables {
 public:
  // Makes the name known, though not set.
  Variable& operator[](std::string_view name);
  const Variable* Find(std::string_view name) const;
  bool IsSet(std::string_view name) const;
  std::span<const std::string> WordsOf(std::string_view name) const;
  std::string_view FirstOf(std::string_view name) const;
  std::vector<Variable*> SortedShellVariables();

  void Export(Variable& variable, std::string_view value);
  void Unexport(Variable& variable);
  std::optional<std::string_view> Exported(std::string_view name) const;
  const std::vector<Variable*>& environment() const { return environment_; }
  // For execve. It lasts until the environment changes.
  char* const* EnvironmentBlock();

 private:
  std::deque<Variable> storage_;
  absl::flat_hash_map<std::string_view, Variable*, StringHash> by_name_;
  std::vector<Variable*> environment_;  // In the order of definition.
  std::string block_text_;
  std::vector<char*> block_;  // Empty when out of date.
};

}  // namespace pwb::csh
