// Cuts a text into the elements of an array, for split and patsplit.
#pragma once

#include <vector>

#include "applets/awk/compile/program.h"
#include "applets/awk/data/array.h"
#include "applets/awk/io/splitter.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/instruction_cache.h"
#include "applets/awk/run/patterns.h"
#include "applets/awk/run/step.h"

namespace pwb::awk {

class ArraySplitter {
 public:
  // What becomes of an empty gap before the first field or after the last.
  enum class EmptyEnds : bool { kDropped, kKept };

  ArraySplitter(const Program& program, Patterns& patterns, Converter& converter)
      : caches_(program.splitter_cache_count), patterns_(patterns), converter_(converter) {}

  // A null `separator` is the default one, which follows FS.
  const Splitter& AtSeparator(const Step& step, const Value* separator);
  const Splitter& IntoMatches(const Step& step, const Value& pattern);
  const Splitter& default_splitter() const { return default_; }
  void set_default(Splitter splitter) { default_ = std::move(splitter); }
  // For when IGNORECASE changes.
  void Forget();
  // split and patsplit share the spare cache, and read a pattern differently.
  void ForgetSpare() { caches_[Program::kSpareCache].Forget(); }

  // Replaces the elements, and returns how many there are. `text` must outlive the old ones.
  size_t Fill(Array& array, Text text, const Splitter& splitter);
  // After Fill of the same text: element i becomes what follows field i.
  void FillGaps(Array& gaps, Text text, EmptyEnds empty_ends) const;

 private:
  std::vector<InstructionCache<Splitter>> caches_;
  Patterns& patterns_;
  Converter& converter_;
  Splitter default_;
  Fields fields_;
};

}  // namespace pwb::awk
