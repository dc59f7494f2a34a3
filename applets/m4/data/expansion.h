#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "applets/m4/data/arguments.h"
#include "applets/m4/data/rope.h"
#include "applets/m4/syntax/syntax.h"
#include "core/bytes/buffer.h"

namespace pwb::m4 {

// The result of a call. It is written straight to the place from which it will be read again: the
// top of the input's stack of text.
class Expansion {
 public:
  Expansion(Buffer& text, const Syntax& syntax, bool shares)
      : text_(text), syntax_(syntax), shares_(shares) {}

  void Start() {
    start_ = text_.size();
    inserts_.clear();
    builtin_ = nullptr;
  }

  // Whether long texts may be passed by reference.
  bool shares() const { return shares_; }
  Buffer& text() { return text_; }
  void Add(const Rope& rope) {
    if (!rope.is_flat()) [[unlikely]]
      return AddWithInserts(rope);
    text_.Append(rope.bytes);
  }
  void AddQuoted(const Rope& rope);
  void AddNumber(int64_t number);
  // The arguments from number `first` on, with commas between: as `$*` and as `$@` have them.
  void AddList(const Arguments& arguments, size_t first);
  void AddQuotedList(const Arguments& arguments, size_t first);
  // Makes the result a builtin rather than text.
  void SetBuiltin(const Builtin& builtin) { builtin_ = &builtin; }

  Rope rope() const { return {text_.text().Slice(start_, text_.size()), inserts_}; }
  const Builtin* builtin() const { return builtin_; }

 private:
  void AddWithInserts(const Rope& rope);
  void AddSlice(Slice slice);
  void AddDelimiter(const std::string& delimiter);
  bool TryAddShared(const Arguments& arguments, size_t first, const Arguments::Run& run);

  Buffer& text_;
  const Syntax& syntax_;
  bool shares_;
  size_t start_ = 0;
  std::vector<Insert> inserts_;
  const Builtin* builtin_ = nullptr;
};

}  // namespace pwb::m4
