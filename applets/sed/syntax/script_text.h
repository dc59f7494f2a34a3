#pragma once

#include <string>
#include <vector>

#include "core/lang/location.h"
#include "core/lang/source.h"

namespace pwb::sed {

// The -e and -f parts of a script as one text, with a newline after each.
class ScriptText {
 public:
  void AddExpression(std::string text);
  void AddFile(const std::string& path, const QuoteTest& quoting);

  bool empty() const { return parts_.empty(); }
  const std::string& text() const { return text_; }
  // In the part that holds that offset of the whole. It lasts until another part is added.
  SourceLocation LocationAt(size_t offset) const;

 private:
  void Add(Source source);

  std::vector<Source> parts_;
  std::vector<size_t> starts_;  // Of each part in the whole.
  std::string text_;
  int expression_count_ = 0;
};

}  // namespace pwb::sed
