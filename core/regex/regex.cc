#include "core/regex/regex.h"

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/fast_paths.h"
#include "core/regex/dump.h"
#include "core/regex/parser.h"
#include "core/regex/searcher.h"
#include "core/text/utf8.h"

namespace pwb::regex {
namespace {

Syntax InBytes(Syntax syntax) {
  syntax.encoding = Encoding::kBytes;
  return syntax;
}

// A pattern that names only ASCII characters treats ASCII text alike in both encodings. The twin is
// worth having only if the pattern can also match characters that it does not name.
bool DeservesAsciiTwin(std::string_view pattern, const Syntax& syntax) {
  if (syntax.encoding != Encoding::kUtf8 || !IsAscii(pattern) || !FastPathsAreOn()) return false;
  const Repertoire repertoire = Parse(pattern, InBytes(syntax)).repertoire;
  return !repertoire.names_non_ascii && repertoire.depends_on_encoding;
}

}  // namespace

Regex::Regex(std::string_view pattern, const Syntax& syntax, ReadyFor ready_for)
    : pattern_(pattern), syntax_(syntax) {
  if (DeservesAsciiTwin(pattern, syntax))
    ascii_twin_ = std::make_unique<Regex>(pattern, InBytes(syntax));
  if (ascii_twin_ == nullptr || ready_for == ReadyFor::kAnyText) MakeSearcher();
}

Regex::Regex(Regex&&) noexcept = default;
Regex& Regex::operator=(Regex&&) noexcept = default;
Regex::~Regex() = default;

[[gnu::noinline]] void Regex::MakeSearcher() {
  const SearchPlan* const twin_plan = ascii_twin_ ? &ascii_twin_->searcher_->plan() : nullptr;
  searcher_ = std::make_unique<Searcher>(Parse(pattern_, syntax_), syntax_, twin_plan);
}

inline Searcher& Regex::searcher() {
  if (searcher_ == nullptr) [[unlikely]]
    MakeSearcher();
  return *searcher_;
}

inline Searcher& Regex::SearcherFor(std::string_view text, size_t from) {
  PWB_CHECK(from <= text.size());
  searcher().Expect({text.data() + from, text.size() - from});
  return *searcher_;
}

size_t Regex::group_count() {
  return (searcher_ ? searcher_ : ascii_twin_->searcher_)->pattern().group_count;
}

bool Regex::Matches(std::string_view text) { return SearcherFor(text, 0).Matches(text); }

Span Regex::Find(std::string_view text, size_t from) {
  Searcher& ready = SearcherFor(text, from);
  ready.StartSeries();
  return ready.Find(text, from);
}

Span Regex::FindNext(std::string_view text, size_t from) {
  PWB_CHECK(from <= text.size());
  return searcher_->FindNext(text, from);
}

Span Regex::FindSettled(std::string_view text, size_t from) {
  return SearcherFor(text, from).FindSettled(text, from);
}

void Regex::Capture(std::string_view text, Span match, std::vector<Span>& groups) {
  PWB_CHECK(match.matched() && match.end <= text.size());
  SearcherFor(text, match.begin).Capture(text, match, groups);
}

bool Regex::has_clues() { return searcher().plan().clues != nullptr; }

Span Regex::FindClue(std::string_view text, size_t from) {
  PWB_CHECK(has_clues());
  return searcher_->FindClue(text, from);
}

bool Regex::clues_are_matches() { return searcher().clues_are_matches(); }

const ByteTable* Regex::matching_bytes() {
  const SearchPlan& plan = searcher().plan();
  return clues_are_matches() && plan.clues->longest() == 1 ? &plan.first_bytes : nullptr;
}

std::string Regex::Dump() {
  const Node& tree = searcher().pattern().tree;
  return Concat("tree\n", DumpTree(tree), "plan\n", DumpPlan(searcher().plan()), "automaton\n",
                DumpAutomaton(tree));
}

}  // namespace pwb::regex
