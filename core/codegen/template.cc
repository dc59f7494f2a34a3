#include "core/codegen/template.h"

#include <algorithm>

#include "core/text/strings.h"

namespace pwb {
namespace {

template <typename Meaning>
const Meaning& MeaningOf(const std::vector<std::pair<std::string_view, Meaning>>& names,
                         std::string_view name) {
  for (size_t i = names.size(); i-- > 0;) {
    if (names[i].first == name) return names[i].second;
  }
  throw Error(Concat("a built-in template uses the unknown name '", name, '\''));
}

// The `@if` directives that are open.
class OpenConditions {
 public:
  bool empty() const { return stages_.empty(); }
  bool copying() const { return stages_.empty() || stages_.back() == Stage::kCopying; }

  void Open() { stages_.push_back(copying() ? Stage::kSeeking : Stage::kDone); }
  void BeginBranch(bool holds) {
    Stage& stage = Innermost();
    if (stage != Stage::kSeeking) {
      stage = Stage::kDone;
    } else if (holds) {
      stage = Stage::kCopying;
    }
  }
  void Close() {
    Innermost();
    stages_.pop_back();
  }

 private:
  enum class Stage { kSeeking, kCopying, kDone };

  Stage& Innermost() {
    if (stages_.empty()) throw Error("a built-in template lacks an @if");
    return stages_.back();
  }

  std::vector<Stage> stages_;
};

}  // namespace

void TemplateExpander::SetValue(std::string_view name, std::string value) {
  values_.emplace_back(name, std::move(value));
}

void TemplateExpander::SetInsertion(std::string_view name, Insertion insertion) {
  insertions_.emplace_back(name, std::move(insertion));
}

void TemplateExpander::Expand(std::string_view file, CodeWriter& out) const {
  std::vector<std::string_view> lines = Split(EmbeddedText(files_, file), '\n');
  if (lines.back().empty()) lines.pop_back();
  OpenConditions conditions;
  for (std::string_view line : lines) {
    if (ConsumePrefix(line, "@if ")) {
      conditions.Open();
      conditions.BeginBranch(Holds(line));
    } else if (ConsumePrefix(line, "@elif ")) {
      conditions.BeginBranch(Holds(line));
    } else if (line == "@else") {
      conditions.BeginBranch(true);
    } else if (line == "@endif") {
      conditions.Close();
    } else if (!conditions.copying() || line.starts_with("@note ")) {
      continue;
    } else if (ConsumePrefix(line, "@include ")) {
      Expand(line, out);
    } else if (ConsumePrefix(line, "@insert ")) {
      MeaningOf(insertions_, line)(out);
    } else {
      Substitute(line, out);
    }
  }
  if (!conditions.empty()) throw Error(Concat("the built-in template ", file, " lacks an @endif"));
}

bool TemplateExpander::Holds(std::string_view condition) const {
  bool earlier_alternative = false;
  bool alternative = true;
  for (std::string_view word : SplitWords(condition)) {
    if (word == "||") {
      earlier_alternative = earlier_alternative || alternative;
      alternative = true;
    } else if (word != "&&") {
      const bool negated = ConsumePrefix(word, "!");
      alternative = MeaningOf(flags_, word) != negated && alternative;
    }
  }
  return earlier_alternative || alternative;
}

void TemplateExpander::Substitute(std::string_view line, CodeWriter& out) const {
  for (size_t open = line.find('@'); open != std::string_view::npos; open = line.find('@')) {
    const size_t close = line.find('@', open + 1);
    if (close == std::string_view::npos) throw Error("a built-in template has a lone @");
    const std::string_view name = line.substr(open + 1, close - open - 1);
    out.Print(line.substr(0, open),
              name.empty() ? std::string_view("@") : MeaningOf(values_, name));
    line.remove_prefix(close + 1);
  }
  out.Print(line, '\n');
}

}  // namespace pwb
