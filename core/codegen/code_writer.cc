#include "core/codegen/code_writer.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "core/base/heap.h"
#include "core/text/escape.h"

namespace pwb {

std::string_view SmallestCType(std::span<const int> values) {
  int least = 0;
  int most = 0;
  for (const int value : values) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
  if (least == 0 && most <= 255) return "unsigned char";
  if (least >= -127 && most <= 127) return "signed char";
  if (least >= -32767 && most <= 32767) return "short";
  return least == 0 && most <= 65535 ? "unsigned short" : "int";
}

CodeWriter::CodeWriter(std::string_view file_name, bool line_directives)
    : quoted_name_(QuoteForC(file_name)), line_directives_(line_directives) {
  // Without a limit, pages cost nothing until they are written; growing would touch each twice.
  constexpr size_t kLargeOutput = size_t{4} << 20;
  if (!MemoryLimit()) text_.reserve(kLargeOutput);
}

void CodeWriter::EndLine() {
  if (!text_.empty() && text_.back() != '\n') text_ += '\n';
}

void CodeWriter::BeginUserCode(const Source& source, size_t offset) {
  EndLine();
  if (line_directives_) Print("#line ", source.LineAt(offset), ' ', QuoteForC(source.name()), '\n');
}

void CodeWriter::EndUserCode() {
  EndLine();
  if (!line_directives_) return;
  for (size_t at = counted_size_; (at = text_.find('\n', at)) != std::string::npos; ++at) {
    ++counted_lines_;
  }
  counted_size_ = text_.size();
  Print("#line ", counted_lines_ + 2, ' ', quoted_name_, '\n');
}

void CodeWriter::PrintArray(std::string_view name, std::span<const int> values) {
  constexpr ptrdiff_t kLineWidth = 92;
  Print("static const ", SmallestCType(values), ' ', name, "[] = {\n",
        values.empty() ? "  0\n" : "");
  std::array<char, kLineWidth + 16> line;
  for (size_t i = 0; i < values.size();) {
    char* end = line.data();
    *end++ = ' ';
    while (i < values.size() && end - line.data() < kLineWidth) {
      *end++ = ' ';
      end = std::to_chars(end, &line[line.size() - 2], values[i++]).ptr;
      *end++ = ',';
    }
    *end++ = '\n';
    text_.append(line.data(), end);
  }
  text_ += "};\n";
}

}  // namespace pwb
