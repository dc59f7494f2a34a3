#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "applets/m4/base/settings.h"
#include "applets/m4/data/arguments.h"
#include "applets/m4/data/expansion.h"
#include "applets/m4/data/shared_text.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/cursor.h"

namespace pwb::m4 {

// A builtin, or a text with parameters.
class Definition {
 public:
  Definition() = default;
  // Refers to a text that outlives it, rather than to a copy.
  explicit Definition(Text lasting_text) : text_(lasting_text) {}

  void Assign(std::string_view text, const Builtin* builtin);
  // If `rope` is this text by reference with more around it, and nothing else refers to the text,
  // makes it the text without copying what is there.
  bool TryExtend(const Rope& rope);

  const Builtin* builtin() const { return builtin_; }
  Text text() const { return text_; }

  // Writes the text in quotes, as `defn` does.
  void Quote(Expansion& out);
  // Writes the text with its parameters replaced.
  void Substitute(Text name, const Arguments& arguments, Dialect dialect, Expansion& out) const;

 private:
  struct Parameter {
    enum class Kind : uint8_t { kArgument, kName, kCount, kList, kQuotedList };

    size_t begin;
    size_t end;
    Kind kind;
    uint32_t number;  // Of an argument.
  };

  static std::optional<Parameter> TakeParameter(Cursor& body, Dialect dialect);
  void FindParameters(Dialect dialect) const;
  void SetText(Text text);

  const Builtin* builtin_ = nullptr;
  Text text_;
  // Found at the first call: many definitions are only ever fetched with `defn`.
  mutable std::vector<Parameter> parameters_;
  mutable bool parameters_found_ = false;
  Buffer storage_;
  std::shared_ptr<SharedText> shared_;  // If there is one, it holds the text.
};

}  // namespace pwb::m4
