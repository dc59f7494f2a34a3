#pragma once

#include <utility>

#include "applets/awk/data/value.h"
#include "applets/awk/run/converter.h"
#include "core/bytes/text.h"

namespace pwb::awk {

// What one instruction last compiled, and from what. Most instructions see one string all along.
template <typename Compiled>
class InstructionCache {
 public:
  template <typename Compile>
  Compiled& Get(const Value& source, Converter& converter, Compile compile) {
    if (!source.Is(source_)) [[unlikely]]
      Update(converter.AsString(source), compile);
    return compiled_;
  }
  void Forget() { source_ = Value::Absent(); }

 private:
  template <typename Compile>
  [[gnu::noinline]] void Update(Value source, Compile compile) {
    if (source_.tag() != source.tag() || !SameText(source_.text(), source.text()))
      compiled_ = compile(source);
    source_ = std::move(source);
  }

  Value source_ = Value::Absent();
  Compiled compiled_;
};

}  // namespace pwb::awk
