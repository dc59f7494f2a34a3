#include "applets/awk/run/array_splitter.h"

#include "core/base/check.h"

namespace pwb::awk {

const Splitter& ArraySplitter::AtSeparator(const Step& step, const Value* separator) {
  if (separator == nullptr) return default_;
  PWB_CHECK(step.extra < caches_.size());
  return caches_[step.extra].Get(*separator, converter_, [this](const Value& source) {
    return patterns_.SplitterFor(source);
  });
}

const Splitter& ArraySplitter::IntoMatches(const Step& step, const Value& pattern) {
  PWB_CHECK(step.extra < caches_.size());
  return caches_[step.extra].Get(pattern, converter_, [this](const Value& source) {
    return Splitter::IntoMatches(patterns_.Compile(source.text()));
  });
}

void ArraySplitter::Forget() {
  for (InstructionCache<Splitter>& cache : caches_) cache.Forget();
}

size_t ArraySplitter::Fill(Array& array, Text text, const Splitter& splitter) {
  splitter.Split(text, Splitter::kAll, fields_);
  Value* const elements = array.ResetToList(fields_.count);
  for (size_t i = 0; i < fields_.count; ++i) elements[i].SetText(fields_[i], Value::kInput);
  return fields_.count;
}

void ArraySplitter::FillGaps(Array& gaps, Text text, EmptyEnds empty_ends) const {
  gaps.Clear();
  const bool fields_are_decoded = fields_.base != text.data();  // As quoted CSV fields are.
  if (fields_are_decoded || text.empty()) return;
  for (size_t i = 0; i <= fields_.count; ++i) {
    const bool is_first = i == 0;
    const bool is_last = i == fields_.count;
    const Text gap = text.Slice(is_first ? 0 : fields_.bounds[2 * i - 1],
                                is_last ? text.size() : fields_.bounds[2 * i]);
    if (gap.empty() && (is_first || is_last) && empty_ends == EmptyEnds::kDropped) continue;
    gaps.At(static_cast<int64_t>(i)) = Value::Of(gap, Value::kInput);
  }
}

}  // namespace pwb::awk
