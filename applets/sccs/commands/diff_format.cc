#include "applets/sccs/commands/diff_format.h"

#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// One of the two texts, and how to find its half of a hunk.
struct Side {
  const Pieces& lines;
  size_t Hunk::*begin;
  size_t Hunk::*end;

  bool ChangedBy(const Hunk& hunk) const { return hunk.*begin < hunk.*end; }

  // "3" or "3,5". An empty range goes by the line before it.
  std::string Range(const Hunk& hunk) const {
    return hunk.*end - hunk.*begin <= 1 ? Concat(hunk.*end)
                                        : Concat(hunk.*begin + 1, ',', hunk.*end);
  }
  std::string UnifiedRange(const Hunk& hunk) const {
    const size_t count = hunk.*end - hunk.*begin;
    return count == 1 ? Concat(hunk.*end) : Concat(hunk.*begin + (count > 0 ? 1 : 0), ',', count);
  }
};

class DiffPrinter {
 public:
  DiffPrinter(const Pieces& old_lines, const Pieces& new_lines)
      : old_{old_lines, &Hunk::old_begin, &Hunk::old_end},
        new_{new_lines, &Hunk::new_begin, &Hunk::new_end} {}

  std::string Normal(std::span<const Hunk> hunks) && {
    for (const Hunk& hunk : hunks) {
      const char letter = old_.ChangedBy(hunk) ? 'd' : 'a';
      Append(out_, old_.Range(hunk), Replaces(hunk) ? 'c' : letter, new_.Range(hunk), '\n');
      Print("< ", old_, hunk.old_begin, hunk.old_end);
      if (Replaces(hunk)) out_ += "---\n";
      Print("> ", new_, hunk.new_begin, hunk.new_end);
    }
    return std::move(out_);
  }

  // Hunks whose contexts touch are printed as one group.
  std::string WithContext(std::span<const Hunk> hunks, const DiffStyle& style) && {
    while (!hunks.empty()) {
      size_t count = 1;
      while (count < hunks.size() &&
             hunks[count].old_begin - hunks[count - 1].old_end <= 2 * style.context)
        ++count;
      const std::span<const Hunk> group = hunks.first(count);
      const size_t before = std::min(style.context, group.front().old_begin);
      const size_t after = std::min(style.context, old_.lines.size() - group.back().old_end);
      const Hunk whole{group.front().old_begin - before, group.back().old_end + after,
                       group.front().new_begin - before, group.back().new_end + after};
      if (style.form == DiffStyle::Form::kUnified) {
        PrintUnified(group, whole);
      } else {
        PrintContext(group, whole);
      }
      hunks = hunks.subspan(count);
    }
    return std::move(out_);
  }

 private:
  bool Replaces(const Hunk& hunk) const { return old_.ChangedBy(hunk) && new_.ChangedBy(hunk); }

  void Print(std::string_view mark, const Side& side, size_t begin, size_t end) {
    for (size_t line = begin; line < end; ++line) {
      Append(out_, mark, side.lines[line]);
      if (!out_.ends_with('\n')) out_ += "\n\\ No newline at end of file\n";
    }
  }

  void PrintUnified(std::span<const Hunk> group, const Hunk& whole) {
    Append(out_, "@@ -", old_.UnifiedRange(whole), " +", new_.UnifiedRange(whole), " @@\n");
    size_t line = whole.old_begin;
    for (const Hunk& hunk : group) {
      Print(" ", old_, line, hunk.old_begin);
      Print("-", old_, hunk.old_begin, hunk.old_end);
      Print("+", new_, hunk.new_begin, hunk.new_end);
      line = hunk.old_end;
    }
    Print(" ", old_, line, whole.old_end);
  }

  void PrintContext(std::span<const Hunk> group, const Hunk& whole) {
    Append(out_, "***************\n*** ", old_.Range(whole), " ****\n");
    PrintContextSide("- ", old_, group, whole);
    Append(out_, "--- ", new_.Range(whole), " ----\n");
    PrintContextSide("+ ", new_, group, whole);
  }

  void PrintContextSide(std::string_view mark, const Side& side, std::span<const Hunk> group,
                        const Hunk& whole) {
    if (std::ranges::none_of(group, [&](const Hunk& hunk) { return side.ChangedBy(hunk); })) return;
    size_t line = whole.*side.begin;
    for (const Hunk& hunk : group) {
      Print("  ", side, line, hunk.*side.begin);
      line = hunk.*side.end;
      Print(Replaces(hunk) ? "! " : mark, side, hunk.*side.begin, line);
    }
    Print("  ", side, line, whole.*side.end);
  }

  Side old_;
  Side new_;
  std::string out_;
};

// The text, line for line, without the differences that the style ignores.
std::string Normalize(std::string_view text, const DiffStyle& style) {
  std::string out;
  while (!text.empty()) {
    bool after_blank = false;
    for (const char c : TakeThrough(text, '\n')) {
      const bool blank = style.blanks != DiffStyle::Blanks::kCompare && IsSpace(c);
      if (!blank && after_blank && style.blanks == DiffStyle::Blanks::kIgnoreAmount) out += ' ';
      if (!blank) out += style.ignore_case ? ToLower(c) : c;
      after_blank = blank;
    }
    out += '\n';
  }
  return out;
}

}  // namespace

std::string FormatDiff(const LabelledText& from, const LabelledText& to, const DiffStyle& style) {
  if (from.text == to.text) return "";
  if (Contains(from.text, '\0') || Contains(to.text, '\0')) return "Binary files differ\n";
  const Pieces old_lines = SplitLines(from.text);
  const Pieces new_lines = SplitLines(to.text);
  const bool exact = style.blanks == DiffStyle::Blanks::kCompare && !style.ignore_case;
  const std::vector<Hunk> hunks = exact ? DiffLines(old_lines, new_lines)
                                        : DiffLines(SplitLines(Normalize(from.text, style)),
                                                    SplitLines(Normalize(to.text, style)));
  if (hunks.empty() || style.form == DiffStyle::Form::kNormal)
    return FormatNormalDiff(old_lines, new_lines, hunks);
  const bool unified = style.form == DiffStyle::Form::kUnified;
  return Concat(unified ? "--- " : "*** ", from.label, unified ? "\n+++ " : "\n--- ", to.label,
                '\n', DiffPrinter(old_lines, new_lines).WithContext(hunks, style));
}

std::string FormatNormalDiff(const Pieces& old_lines, const Pieces& new_lines,
                             std::span<const Hunk> hunks) {
  return DiffPrinter(old_lines, new_lines).Normal(hunks);
}

}  // namespace pwb::sccs
