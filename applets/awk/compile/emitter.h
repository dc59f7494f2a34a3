// Builds a Program: instructions, labels, constants and temporaries.
#pragma once

#include <string_view>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "core/base/hash_map.h"
#include "core/base/scoped_value.h"

namespace pwb::awk {

class Emitter {
 public:
  Emitter(Program& program, const Settings& settings);

  Program& program() { return program_; }

  // Instructions emitted within this scope report errors at `location`.
  ScopedValue<SourceLocation> At(SourceLocation location) { return {location_, location}; }
  Register Emit(Instruction instruction);  // Returns its `a`.
  void Jump(Label target) { Emit({.op = Op::kJump, .target = target}); }

  // These two emit nothing without --profile. What is emitted within the scope is the probe's.
  ScopedValue<uint32_t> Probe(SourceLocation start);
  // After code that is another probe's may have run.
  void ResumeProbe();

  Label NewLabel();
  void Place(Label label);
  Label Here();
  // `skip(label)` emits the test, which jumps to the label to take the second branch.
  template <typename Skip, typename First, typename Second>
  void IfElse(Skip skip, First first, Second second) {
    const Label otherwise = NewLabel();
    const Label done = NewLabel();
    skip(otherwise);
    first();
    Jump(done);
    Place(otherwise);
    second();
    Place(done);
  }

  Register Number(double number);
  Register String(std::string_view text) { return Constant(text, Value::kString); }
  Register LongInteger(std::string_view digits) { return Constant(digits, Value::kIndex); }
  Register Regex(const Node& node);
  Register FieldReference(uint32_t index);
  Register Unset() const { return unset_; }
  Register NewVariable() { return AddFixed(Value()); }

  // Temporaries form a stack. Those taken within this scope are free after it.
  ScopedValue<uint32_t> Scope() { return {live_temporaries_, live_temporaries_}; }
  Register NewTemporary();
  uint32_t live_temporaries() const { return live_temporaries_; }

 private:
  Register AddFixed(Value value);
  Register Constant(std::string_view text, Value::Tag tag);
  Register Intern(const std::string& key, Value value);

  Program& program_;
  const Settings& settings_;
  SourceLocation location_;
  uint32_t probe_ = Program::kInputProbe;
  StringMap<uint32_t> constants_;
  uint32_t live_temporaries_ = 0;
  Register unset_;
};

}  // namespace pwb::awk
