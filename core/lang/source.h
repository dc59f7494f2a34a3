// The one loader of program text: makefiles, scripts, grammars and scanners. Data never comes
// through here.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/error.h"
#include "core/lang/line_ends.h"

namespace pwb {

// Undoes what editors do to a file: drops a byte-order mark, turns UTF-16 with a mark into UTF-8,
// and makes every line end a newline. Other bytes, valid UTF-8 or not, stay.
std::string DecodeProgramText(std::string bytes, const QuoteTest& quoting = StopsInsideQuotes);

// The bytes of a program's file. The paths "-" and /dev/stdin are standard input, under `name`.
std::string ReadProgramFile(const std::string& path, std::string_view name);

// Decodes a program that is run as its lines arrive.
class PiecewiseDecoder {
 public:
  // Each piece but the last ends with a newline.
  std::string Decode(std::string bytes);

 private:
  bool at_start_ = true;
};

enum class ByteOrder { kLittleEndian, kBigEndian };
// The order that a leading UTF-16 mark states.
std::optional<ByteOrder> Utf16Mark(std::string_view bytes);
// Converts the whole characters of `bytes`, and returns how many bytes that took.
size_t AppendUtf16(std::string& out, std::string_view bytes, ByteOrder order);

// If `text` starts with a character that word processors put in place of an ASCII one, says which
// it is and what was likely meant: "no-break space (U+00A0); use a plain space".
std::optional<std::string> DescribeLookalike(std::string_view text);
// The offset of the first such character, or the size of `text` if it has none.
size_t FindLookalike(std::string_view text);
// Its description in brackets, to end a message with; empty if there is none.
std::string LookalikeHint(std::string_view text);
// The first character of `text`, for "unexpected ..." messages: `'x'`, `byte 0x01`, or as above.
std::string DescribeChar(std::string_view text);

// Program text with its name. It turns offsets, which is all that tokens need hold, into positions.
class Source {
 public:
  // Decodes a file's contents, and adds a last newline if that is missing.
  static Source FromBytes(std::string name, std::string bytes,
                          const QuoteTest& quoting = StopsInsideQuotes);
  // The path "-" is standard input, which gets `stdin_name`.
  static Source Load(const std::string& path, std::string_view stdin_name = "<stdin>",
                     const QuoteTest& quoting = StopsInsideQuotes);
  // Takes text as it is, such as an argument on the command line.
  Source(std::string name, std::string text) : name_(std::move(name)), text_(std::move(text)) {}

  const std::string& name() const { return name_; }
  const std::string& text() const { return text_; }

  int LineAt(size_t offset) const;
  Position PositionAt(size_t offset) const;  // With the line's text, for a caret.
  // Of the kind kSyntax.
  Error ErrorAt(size_t offset, std::string message) const {
    return {ErrorKind::kSyntax, PositionAt(offset), std::move(message)};
  }

 private:
  std::string name_;
  std::string text_;
  mutable std::vector<size_t> line_starts_;  // Filled on first use.
};

}  // namespace pwb
