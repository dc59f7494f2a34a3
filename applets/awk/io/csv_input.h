// Comma-separated values as spreadsheets save them.
//
// RFC 4180 fixes the quoting, but not all keep to its comma and its CR LF. Each file has a dialect
// of its own, which is settled from its start before its first record is cut. Nothing is guessed
// that could change the meaning of a file that follows the RFC: a separator must be stated, and a
// CR ends records only where no LF does.
#pragma once

#include <algorithm>
#include <bit>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

#include "core/bytes/block.h"
#include "core/bytes/text.h"
#include "core/lang/diagnostics.h"

namespace pwb::awk {

struct CsvDialect {
  char separator = ',';
  char line_end = '\n';
};

struct CsvStart {
  CsvDialect dialect;
  size_t preamble_size = 0;  // Of a first line `sep=X`, which is no record.
};

// What all the readers of one run share.
class CsvInput {
 public:
  // `given` is the separator from -F, which comes before a file's own. `on_change` is called after
  // separator_in_use() has changed.
  CsvInput(std::optional<char> given, Diagnostics& diagnostics, std::function<void()> on_change)
      : given_(given),
        in_use_(given.value_or(',')),
        diagnostics_(diagnostics),
        on_change_(std::move(on_change)) {}

  // `text` starts the file `name`. None if more is needed, which is never so if it `is_whole`.
  std::optional<CsvStart> Examine(std::string_view text, bool is_whole, std::string_view name);

  // That of the file that was read last, which is the one to cut fields at.
  char separator_in_use() const { return in_use_; }
  void Use(char separator) {
    if (separator == in_use_) return;
    in_use_ = separator;
    on_change_();
  }

 private:
  void SuggestSeparator(char found, std::string_view name);

  std::optional<char> given_;
  char in_use_;
  bool has_warned_ = false;
  Diagnostics& diagnostics_;
  std::function<void()> on_change_;
};

// Follows RFC 4180's quoting, to find the line end that ends a record.
class CsvScanner {
 public:
  explicit CsvScanner(CsvDialect dialect) : dialect_(dialect) {}

  // Goes on from where the last call stopped. `text` starts with the record.
  size_t FindEnd(Text text) {
    for (; at_ < text.size(); at_ = std::min(at_ + WideBlock::kSize, text.size())) {
      const WideBlock bytes(text.data() + at_);
      uint64_t marks = (bytes.Equal('"') | bytes.Equal(dialect_.line_end)) &
                       WideBlock::FirstBits(text.size() - at_);
      for (; marks != 0; marks &= marks - 1) {
        const size_t mark = at_ + static_cast<size_t>(std::countr_zero(marks));
        if (text[mark] == '"') {
          TakeQuote(text, mark);
        } else if (quoted_) {
          spans_lines_ = true;
        } else {
          return mark;
        }
      }
    }
    return std::string_view::npos;
  }
  bool spans_lines() const { return spans_lines_; }

 private:
  // A doubled quote closes the field and opens it again.
  void TakeQuote(Text text, size_t at) {
    if (quoted_) reopens_at_ = at + 1;
    quoted_ = !quoted_ && (at == reopens_at_ || text[at - 1] == dialect_.separator);
  }

  CsvDialect dialect_;
  size_t at_ = 0;
  size_t reopens_at_ = 0;
  bool quoted_ = false;
  bool spans_lines_ = false;
};

}  // namespace pwb::awk
