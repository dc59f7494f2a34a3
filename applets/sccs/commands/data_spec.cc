#include "applets/sccs/commands/data_spec.h"

#include "applets/sccs/commands/flags.h"
#include "applets/sccs/commands/keywords.h"
#include "applets/sccs/commands/retrieval.h"
#include "core/lang/cursor.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

// A keyword's one or two letters as a number, to switch on.
constexpr int Key(std::string_view name) { return name[0] << 8 | (name.size() > 1 ? name[1] : 0); }

std::string OrNone(std::string lines) { return lines.empty() ? "none\n" : std::move(lines); }

std::string DescribeFlags(const History& history) {
  std::string text;
  for (const auto& [flag, value] : history.flags) {
    if (flag == Flag::kEncoded && history.encoded()) text += "encoded\n";
    if (FlagTitle(flag).empty()) continue;
    const bool has_value = !value.empty() || flag == Flag::kValidateMrs;
    Append(text, FlagTitle(flag), has_value ? "\t" : "", value, '\n');
  }
  return text;
}

std::string DescribeLists(const Delta& delta) {
  std::string text = Join(delta.included, " ");
  for (const auto* list : {&delta.excluded, &delta.ignored}) {
    if (!list->empty()) Append(text, '/', Join(*list, " "));
  }
  return text;
}

std::optional<std::string> DeltaValue(int key, const Delta& delta) {
  switch (key) {
    case Key("I"): return delta.sid.ToString();
    case Key("R"): return Concat(delta.sid.release);
    case Key("L"): return Concat(delta.sid.level);
    case Key("B"): return delta.sid.on_trunk() ? "" : Concat(delta.sid.branch);
    case Key("S"): return delta.sid.on_trunk() ? "" : Concat(delta.sid.sequence);
    case Key("D"): return delta.date.YearFirst();
    case Key("Dy"): return ZeroPadded(delta.date.year % 100, 2);
    case Key("Dm"): return ZeroPadded(delta.date.month, 2);
    case Key("Dd"): return ZeroPadded(delta.date.day, 2);
    case Key("T"): return delta.date.Time();
    case Key("Th"): return ZeroPadded(delta.date.hour, 2);
    case Key("Tm"): return ZeroPadded(delta.date.minute, 2);
    case Key("Ts"): return ZeroPadded(delta.date.second, 2);
    case Key("P"): return delta.user;
    case Key("DS"): return Concat(delta.serial);
    case Key("DP"): return Concat(delta.parent);
    case Key("DT"): return Concat(delta.type());
    case Key("Dt"):
      return Concat(delta.type(), ' ', delta.sid.ToString(), ' ', delta.date.Shown(), ' ',
                    delta.user, ' ', delta.serial, ' ', delta.parent);
    case Key("Li"): return FormatCount(delta.counts.inserted);
    case Key("Ld"): return FormatCount(delta.counts.deleted);
    case Key("Lu"): return FormatCount(delta.counts.unchanged);
    case Key("DL"): return FormatCounts(delta.counts);
    case Key("Dn"): return Join(delta.included, " ");
    case Key("Dx"): return Join(delta.excluded, " ");
    case Key("Dg"): return Join(delta.ignored, " ");
    case Key("DI"): return DescribeLists(delta);
    case Key("MR"): return delta.mrs;
    case Key("C"): return delta.comment;
    default: return std::nullopt;
  }
}

std::optional<std::string> FileValue(int key, const SFile& file) {
  const History& history = file.history();
  const auto yes_or_no = [&](Flag flag) { return history.Has(flag) ? "yes" : "no"; };
  const auto value_or_none = [&](Flag flag) {
    return std::string(history.Has(flag) ? history.Value(flag) : "none");
  };
  switch (key) {
    case Key("PN"): return file.names().AbsolutePath();
    case Key("BD"): return std::string(file.archive().body);
    case Key("FL"): return DescribeFlags(history);
    case Key("UN"): return OrNone(WithFinalNewline(Join(history.users, "\n")));
    case Key("FD"): return OrNone(history.description);
    case Key("BF"): return yes_or_no(Flag::kBranches);
    case Key("J"): return yes_or_no(Flag::kJointEdits);
    case Key("KF"): return yes_or_no(Flag::kKeywordsRequired);
    case Key("MF"): return yes_or_no(Flag::kValidateMrs);
    case Key("ND"): return yes_or_no(Flag::kNullDeltas);
    case Key("CB"): return value_or_none(Flag::kCeiling);
    case Key("FB"): return value_or_none(Flag::kFloor);
    case Key("Ds"): return value_or_none(Flag::kDefaultSid);
    case Key("LK"): return value_or_none(Flag::kLockedReleases);
    case Key("MP"): return value_or_none(Flag::kValidateMrs);
    case Key("KV"): return value_or_none(Flag::kKeywordsRequired);
    default: return std::nullopt;
  }
}

// Returns false, having written nothing, if there is no such keyword.
bool WriteKeyword(std::string_view name, const SFile& file, const Delta& delta, Writer& out) {
  if (name.empty() || name.size() > 2 || !std::ranges::all_of(name, IsAlpha)) return false;
  if (name == "GB") {
    Retrieval(file, delta).WriteText({}, out);
    return true;
  }
  std::optional<std::string> value = DeltaValue(Key(name), delta);
  if (!value) value = FileValue(Key(name), file);
  constexpr std::string_view kSameAsIdKeywords = "AFMQWYZ";
  if (name.size() == 1 && Contains(kSameAsIdKeywords, name))
    value = KeywordExpander(file, delta, delta).ValueOf(name[0]);
  if (value) out.Write(*value);
  return value.has_value();
}

// The cursor is after a backslash.
void WriteEscape(Cursor& cursor, Writer& out) {
  if (cursor.Accept('n')) {
    if (!cursor.AtEnd()) out.Put('\n');  // As in CSSC, a last one is the newline after each delta.
  } else if (cursor.Accept('t')) {
    out.Put('\t');
  } else {
    cursor.Accept('\\');
    out.Put('\\');
  }
}

}  // namespace

void WriteDataSpec(std::string_view spec, const SFile& file, const Delta& delta, Writer& out) {
  for (Cursor cursor(spec); !cursor.AtEnd();) {
    const std::string_view rest = cursor.rest();
    const size_t closing = cursor.At(':') ? rest.find(':', 1) : std::string_view::npos;
    if (closing != std::string_view::npos &&
        WriteKeyword(rest.substr(1, closing - 1), file, delta, out)) {
      cursor.Skip(closing + 1);
    } else if (cursor.Accept('\\')) {
      WriteEscape(cursor, out);
    } else {
      out.Put(cursor.TakeByte());
    }
  }
}

}  // namespace pwb::sccs
