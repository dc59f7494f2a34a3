#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/base/concat.h"
#include "core/lang/source.h"

namespace pwb {

// The narrowest C89 type that holds all of `values`.
std::string_view SmallestCType(std::span<const int> values);

// Collects a generated C file, with `#line` directives that send the compiler's messages to the
// user's file or to the generated one, whichever the code came from.
class CodeWriter {
 public:
  CodeWriter(std::string_view file_name, bool line_directives);

  // Writes strings, characters and integers in turn.
  template <typename... Parts>
  void Print(const Parts&... parts) {
    Append(text_, parts...);
  }
  // Writes a newline, unless the text is at the start of a line.
  void EndLine();

  // What is printed between these two is the user's, from `offset` in `source`.
  void BeginUserCode(const Source& source, size_t offset);
  void EndUserCode();

  // Defines a static constant array of the narrowest type. C has no empty arrays: those get a 0.
  void PrintArray(std::string_view name, std::span<const int> values);

  const std::string& text() const { return text_; }

 private:
  std::string quoted_name_;
  bool line_directives_;
  std::string text_;
  size_t counted_size_ = 0;   // How much of the text has had its lines counted,
  size_t counted_lines_ = 0;  // and how many that was.
};

}  // namespace pwb
