// The functions on strings and on lists of words.
#include <algorithm>
#include <forward_list>
#include <vector>

#include "applets/make/base/lexical.h"
#include "applets/make/base/pattern.h"
#include "applets/make/base/pattern_index.h"
#include "applets/make/base/words.h"
#include "applets/make/lang/expander.h"
#include "applets/make/lang/functions.h"
#include "applets/make/lang/sort_words.h"
#include "core/base/concat.h"
#include "core/base/fast_paths.h"

namespace pwb::make {
namespace {

void Subst(Expander&, Values arguments, std::string& out) {
  if (arguments[0].empty()) return Append(out, arguments[2], arguments[1]);
  out += ReplaceAll(arguments[2], arguments[0], arguments[1]);
}

// `from` may be several words. The white space around it stays.
[[gnu::cold]] void ReplaceWholeWords(std::string& out, std::string_view from, std::string_view to,
                                     std::string_view text) {
  size_t copied = 0;
  for (size_t at = text.find(from); at != kNowhere && !from.empty();) {
    const size_t end = at + from.size();
    const bool is_whole =
        (at == 0 || IsSpace(text[at - 1])) && (end == text.size() || IsSpace(text[end]));
    if (is_whole) {
      Append(out, text.substr(copied, at - copied), to);
      copied = end;
    }
    at = text.find(from, end);
  }
  // The empty word comes last, in a text that ends with no other.
  const bool ends_with_match = from.empty() && (text.empty() || IsSpace(text.back()));
  Append(out, text.substr(copied), ends_with_match ? to : "");
}

void Patsubst(Expander&, Values arguments, std::string& out) {
  const Pattern from = Pattern::Parse(arguments[0]);
  const Pattern to = Pattern::Parse(arguments[1]);
  if (from.has_stem) return SubstituteWords(out, from, to, arguments[2]);
  ReplaceWholeWords(out, from.prefix, to.Text(), arguments[2]);
}

void Strip(Expander&, Values arguments, std::string& out) {
  BulkWordWriter writer(out, arguments[0].size());
  for (const std::string_view word : Words(arguments[0])) writer.Add(word);
}

void Findstring(Expander&, Values arguments, std::string& out) {
  if (Contains(arguments[1], arguments[0])) out += arguments[0];
}

// The patterns of $(filter). Where there are many, they are hashed, to keep the cost linear.
class PatternSet {
 public:
  explicit PatternSet(std::string_view patterns) {
    for (const std::string_view word : Words(patterns)) {
      if (!Contains(word, '%')) {
        few_words_.push_back(word);
      } else if (Pattern pattern = Pattern::Parse(word); pattern.has_stem) {
        patterns_.push_back(std::move(pattern));
      } else {
        few_words_.push_back(unescaped_.emplace_front(std::move(pattern.prefix)));
      }
    }
    is_indexed_ = patterns_.size() > kMostTried && FastPathsAreOn();
    for (uint32_t id = 0; is_indexed_ && id < patterns_.size(); ++id) index_.Add(patterns_[id], id);
    if (few_words_.size() <= kMostCompared || !FastPathsAreOn()) return;
    many_words_.reserve(few_words_.size());
    many_words_.insert(few_words_.begin(), few_words_.end());
    few_words_.clear();
  }

  bool Matches(std::string_view word) {
    if (MatchesPattern(word)) return true;
    if (!many_words_.empty()) return many_words_.contains(word);
    return std::ranges::find(few_words_, word) != few_words_.end();
  }

 private:
  // Hashing pays only on a long list. In instructions for a whole run, with 8 words to look for it
  // saved 36% on lists of 100 words and cost 26% more on lists of 3; with 4 it saved only 14%.
  static constexpr size_t kMostCompared = 8;
  // Likewise, an index of 64 patterns saved 87% on lists of 1,000 words, and cost 21% more on 10.
  static constexpr size_t kMostTried = 64;

  bool MatchesPattern(std::string_view word) {
    if (!is_indexed_) {
      for (const Pattern& pattern : patterns_) {
        if (pattern.Matches(word)) return true;
      }
      return false;
    }
    found_.clear();
    index_.Find(word, found_);
    return !found_.empty();
  }

  std::vector<Pattern> patterns_;
  bool is_indexed_ = false;
  PatternIndex index_;
  std::vector<uint32_t> found_;
  std::forward_list<std::string> unescaped_;  // The words whose `%` was quoted.
  std::vector<std::string_view> few_words_;
  WordSet many_words_;
};

void FilterWords(Values arguments, bool keep_matches, std::string& out) {
  if (arguments[1].empty()) return;
  PatternSet patterns(arguments[0]);
  BulkWordWriter writer(out, arguments[1].size());
  for (const std::string_view word : Words(arguments[1])) {
    if (patterns.Matches(word) == keep_matches) writer.Add(word);
  }
}

void Filter(Expander&, Values arguments, std::string& out) { FilterWords(arguments, true, out); }

void FilterOut(Expander&, Values arguments, std::string& out) {
  FilterWords(arguments, false, out);
}

void Sort(Expander&, Values arguments, std::string& out) { AppendSortedWords(out, arguments[0]); }

// `what` is like "first argument to 'word'".
int64_t ParseIndex(const Expander& expander, std::string_view text, std::string_view what,
                   int64_t least) {
  std::string_view digits = Trim(text);
  const auto fail = [&](std::string_view problem) {
    expander.Fail(ErrorKind::kRuntime, Concat("invalid ", what, " function: ", problem));
  };
  if (digits.empty()) fail("empty value");
  ConsumePrefix(digits, "+");
  const std::optional<int64_t> number = ParseInteger(digits);
  if (!number && !digits.empty() && std::ranges::all_of(digits, IsDigit))
    fail(Concat('\'', text, "' out of range"));
  if (!number || *number < least) fail(Concat('\'', text, '\''));
  return *number;
}

// Takes `count` words off `text`, and returns the last of them; nothing if there are fewer.
std::string_view TakeWords(std::string_view& text, int64_t count) {
  std::string_view word;
  for (; count > 0; --count) {
    word = TakeWord(text);
    if (word.empty()) break;
  }
  return word;
}

void Word(Expander& expander, Values arguments, std::string& out) {
  const int64_t index = ParseIndex(expander, arguments[0], "first argument to 'word'", INT64_MIN);
  if (index < 1)
    expander.Fail(ErrorKind::kRuntime, "first argument to 'word' function must be greater than 0");
  std::string_view text = arguments[1];
  out += TakeWords(text, index);
}

void Wordlist(Expander& expander, Values arguments, std::string& out) {
  const int64_t first = ParseIndex(expander, arguments[0], "first argument to 'wordlist'", 1);
  const int64_t last = ParseIndex(expander, arguments[1], "second argument to 'wordlist'", 0);
  std::string_view from_first = arguments[2];
  TakeWords(from_first, first - 1);
  std::string_view after_last = from_first;
  TakeWords(after_last, last - first + 1);
  out += Trim(from_first.substr(0, from_first.size() - after_last.size()));
}

void CountWords(Expander&, Values arguments, std::string& out) {
  size_t count = 0;
  for (std::string_view text = arguments[0]; !TakeWord(text).empty();) ++count;
  Append(out, count);
}

void Firstword(Expander&, Values arguments, std::string& out) { out += FirstWord(arguments[0]); }

void Lastword(Expander&, Values arguments, std::string& out) {
  const std::string_view text = TrimRight(arguments[0]);
  size_t start = text.size();
  while (start > 0 && !IsSpace(text[start - 1])) --start;
  out += text.substr(start);
}

void Addprefix(Expander&, Values arguments, std::string& out) {
  BulkWordWriter writer(out, arguments[1].size());
  for (const std::string_view word : Words(arguments[1])) writer.Add(arguments[0], word);
}

void Addsuffix(Expander&, Values arguments, std::string& out) {
  BulkWordWriter writer(out, arguments[1].size());
  for (const std::string_view word : Words(arguments[1])) writer.Add(word, arguments[0]);
}

void JoinLists(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  std::string_view lefts = arguments[0];
  std::string_view rights = arguments[1];
  for (;;) {
    const std::string_view left = TakeWord(lefts);
    const std::string_view right = TakeWord(rights);
    if (left.empty() && right.empty()) return;
    Append(writer.Next(), left, right);
  }
}

constexpr Function kTextFunctions[] = {
    {"subst", 3, 3, Subst},         {"patsubst", 3, 3, Patsubst},
    {"strip", 0, 1, Strip},         {"findstring", 2, 2, Findstring},
    {"filter", 2, 2, Filter},       {"filter-out", 2, 2, FilterOut},
    {"sort", 0, 1, Sort},           {"word", 2, 2, Word},
    {"wordlist", 3, 3, Wordlist},   {"words", 0, 1, CountWords},
    {"firstword", 0, 1, Firstword}, {"lastword", 0, 1, Lastword},
    {"addprefix", 2, 2, Addprefix}, {"addsuffix", 2, 2, Addsuffix},
    {"join", 2, 2, JoinLists},
};

}  // namespace

std::span<const Function> TextFunctions() { return kTextFunctions; }

}  // namespace pwb::make
