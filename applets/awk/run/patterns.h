// Turns strings into regexes and separators.
#pragma once

#include <string>
#include <string_view>

#include "applets/awk/base/settings.h"
#include "applets/awk/compile/program.h"
#include "applets/awk/data/value.h"
#include "applets/awk/io/record_reader.h"
#include "applets/awk/io/splitter.h"
#include "core/regex/cache.h"

namespace pwb::awk {

// An Error about a pattern quotes it.
class Patterns {
 public:
  explicit Patterns(const Settings& settings);

  void set_ignores_case(bool ignores) { ignores_case_ = ignores; }

  regex::SharedRegex Compile(std::string_view pattern);
  // Likewise, and an Error points into the program.
  regex::SharedRegex Compile(const RegexConstant& constant);
  // Compile in two steps, for a caller that may only ever need the regex's ASCII twin.
  regex::SharedRegex CompileForAscii(std::string_view pattern);
  static void MakeReadyForAnyText(regex::Regex& regex);

  // For FS or split's separator, which is a string or a regex.
  Splitter SplitterFor(const Value& separator, bool newline_separates = false);
  RecordSeparator RecordSeparatorFor(const Value& separator);

 private:
  const Settings& settings_;
  bool ignores_case_ = false;
  regex::Cache exact_;
  regex::Cache caseless_;
};

// Each regex that is written in the program, once, with its stages.
std::string DumpRegexes(const Program& program, const Settings& settings);

}  // namespace pwb::awk
