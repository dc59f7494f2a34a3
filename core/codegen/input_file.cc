#include "core/codegen/input_file.h"

#include <algorithm>

namespace pwb {

Source LoadInputFile(const std::string& path) {
  Source source = Source::Load(path);
  const bool is_one_line = source.text().find('\n') + 1 == source.text().size();
  if (!is_one_line) return source;
  std::string text = source.text();
  std::ranges::replace(text, '\r', '\n');
  return {source.name(), std::move(text)};
}

}  // namespace pwb
