// Builds the result of sub, gsub and gensub.
#pragma once

#include <vector>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/run/converter.h"
#include "applets/awk/run/instruction_cache.h"
#include "applets/awk/run/replacement.h"
#include "applets/awk/run/step.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/byte_set.h"
#include "core/regex/regex.h"

namespace pwb::awk {

class Substituter {
 public:
  static constexpr size_t kEveryMatch = 0;

  struct Result {
    Text text;     // It lasts until the next call.
    size_t count;  // Of the matches that were replaced.
  };

  // An instruction's replacement has the same number as its regex.
  Substituter(const Program& program, const Settings& settings, Converter& converter)
      : caches_(program.regex_cache_count), converter_(converter), is_posix_(settings.posix) {}

  const Replacement& ForSub(const Step& step, const Value& source) {
    return CacheOf(step).Get(source, converter_, [this](const Value& string) {
      return is_posix_ ? Replacement::ForPosixSub(string) : Replacement::ForSub(string);
    });
  }
  const Replacement& ForGensub(const Step& step, const Value& source) {
    return CacheOf(step).Get(source, converter_, Replacement::ForGensub);
  }
  // sub and gensub share the spare cache, and read a replacement differently.
  void ForgetSpare() { caches_[Program::kSpareCache].Forget(); }

  // Replaces match number `which`, from 1, or every match. `first` is the first.
  Result Replace(regex::Regex& regex, Text text, regex::Span first, const Replacement& replacement,
                 size_t which);

 private:
  Result ReplaceBytes(regex::Regex& regex, const ByteTable& matching, Text text, size_t first,
                      Text literal);
  InstructionCache<Replacement>& CacheOf(const Step& step) {
    PWB_CHECK(step.extra < caches_.size());
    return caches_[step.extra];
  }

  std::vector<InstructionCache<Replacement>> caches_;
  Converter& converter_;
  bool is_posix_;
  std::vector<regex::Span> groups_;
  Buffer result_;
};

}  // namespace pwb::awk
