#include "core/lang/source.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb {
namespace {

struct Lookalike {
  char32_t code;
  std::string_view name;
  std::string_view advice;
};

constexpr Lookalike kLookalikes[] = {
    {0x00A0, "no-break space", "use a plain space"},
    {0x2009, "thin space", "use a plain space"},
    {0x202F, "narrow no-break space", "use a plain space"},
    {0x3000, "ideographic space", "use a plain space"},
    {0x00AD, "soft hyphen", "remove it"},
    {0x200B, "zero-width space", "remove it"},
    {0xFEFF, "byte-order mark", "remove it"},
    {0x2018, "typographic quote", "use '"},
    {0x2019, "typographic quote", "use '"},
    {0x201C, "typographic quote", "use \""},
    {0x201D, "typographic quote", "use \""},
    {0x201E, "typographic quote", "use \""},
    {0x2013, "en dash", "use -"},
    {0x2014, "em dash", "use -"},
    {0x2212, "minus sign", "use -"},
    {0x00D7, "multiplication sign", "use *"},
    {0x2026, "ellipsis", "use ..."},
};

std::string UpperHex(char32_t value, int width) {
  std::array<char, 9> digits{};
  std::snprintf(digits.data(), digits.size(), "%0*X", width, static_cast<unsigned>(value));
  return digits.data();
}

// Files that were joined with `cat` may each bring one.
void DropByteOrderMark(std::string& text) {
  constexpr std::string_view kMark = "\xEF\xBB\xBF";
  if (text.starts_with(kMark)) text.erase(0, kMark.size());
}

}  // namespace

std::optional<ByteOrder> Utf16Mark(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return ByteOrder::kLittleEndian;
  if (bytes.starts_with("\xFE\xFF")) return ByteOrder::kBigEndian;
  return std::nullopt;
}

size_t AppendUtf16(std::string& out, std::string_view bytes, ByteOrder order) {
  constexpr char32_t kReplacement = 0xFFFD;
  const size_t high = order == ByteOrder::kBigEndian ? 0 : 1;
  const auto unit_at = [&](size_t i) {
    return static_cast<char32_t>(static_cast<uint8_t>(bytes[i + high]) << 8 |
                                 static_cast<uint8_t>(bytes[i + 1 - high]));
  };
  size_t used = 0;
  for (; used + 2 <= bytes.size(); used += 2) {
    char32_t code = unit_at(used);
    if (code >> 10 == 0xD800 >> 10) {
      if (used + 4 > bytes.size()) break;
      if (const char32_t low = unit_at(used + 2); low >> 10 == 0xDC00 >> 10) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
        used += 2;
      }
    }
    AppendUtf8(out, IsSurrogate(code) ? kReplacement : code);
  }
  return used;
}

std::string DecodeProgramText(std::string bytes, const QuoteTest& quoting) {
  if (const std::optional<ByteOrder> order = Utf16Mark(bytes)) {
    std::string converted;
    AppendUtf16(converted, bytes, *order);
    bytes = std::move(converted);
  }
  DropByteOrderMark(bytes);
  NormaliseLineEnds(bytes, quoting);
  return bytes;
}

std::string ReadProgramFile(const std::string& path, std::string_view name) {
  return path == "-" || path == "/dev/stdin" ? ReadAll(kStandardInput, name) : ReadFile(path);
}

std::string PiecewiseDecoder::Decode(std::string bytes) {
  if (at_start_) {
    at_start_ = false;
    return DecodeProgramText(std::move(bytes));
  }
  DropByteOrderMark(bytes);
  DropReturnsBeforeNewlines(bytes);
  return bytes;
}

std::optional<std::string> DescribeLookalike(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const char32_t code = DecodeChar(text).code;
  const auto* const found = std::ranges::find(kLookalikes, code, &Lookalike::code);
  if (found == std::end(kLookalikes)) return std::nullopt;
  return Concat(found->name, " (U+", UpperHex(code, 4), "); ", found->advice);
}

size_t FindLookalike(std::string_view text) {
  size_t at = 0;
  while (at < text.size() && !DescribeLookalike(text.substr(at)))
    at += DecodeChar(text.substr(at)).size;
  return at;
}

std::string LookalikeHint(std::string_view text) {
  const std::optional<std::string> lookalike = DescribeLookalike(text.substr(FindLookalike(text)));
  return lookalike ? Concat(" (", *lookalike, ')') : "";
}

std::string DescribeChar(std::string_view text) {
  if (text.empty()) return "end of file";
  if (text[0] == '\n') return "end of line";
  if (std::optional<std::string> lookalike = DescribeLookalike(text)) return *std::move(lookalike);
  const DecodedChar c = DecodeChar(text);
  if (c.size > 1) return Concat('\'', text.substr(0, c.size), "' (U+", UpperHex(c.code, 4), ')');
  if (IsPrintable(text[0])) return Concat('\'', text[0], '\'');
  return Concat("byte 0x", UpperHex(static_cast<uint8_t>(text[0]), 2));
}

Source Source::FromBytes(std::string name, std::string bytes, const QuoteTest& quoting) {
  std::string text = DecodeProgramText(std::move(bytes), quoting);
  if (!text.empty() && text.back() != '\n') text += '\n';
  return {std::move(name), std::move(text)};
}

Source Source::Load(const std::string& path, std::string_view stdin_name,
                    const QuoteTest& quoting) {
  std::string name(path == "-" ? stdin_name : path);
  std::string bytes = ReadProgramFile(path, name);
  return FromBytes(std::move(name), std::move(bytes), quoting);
}

// The end of a text that ends in a newline is on its last line, not on one after it.
int Source::LineAt(size_t offset) const {
  if (line_starts_.empty()) {
    size_t start = 0;
    do {
      line_starts_.push_back(start);
      start = text_.find('\n', start) + 1;
    } while (start != 0 && start < text_.size());
  }
  return static_cast<int>(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin());
}

Position Source::PositionAt(size_t offset) const {
  const int line = LineAt(offset);
  const size_t start = line_starts_[static_cast<size_t>(line - 1)];
  std::string source_line = text_.substr(start, text_.find('\n', start) - start);
  const auto column = static_cast<int>(std::min(offset - start, source_line.size()) + 1);
  return {name_, line, column, std::move(source_line)};
}

}  // namespace pwb
