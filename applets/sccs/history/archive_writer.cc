#include "applets/sccs/base/lines.h"
#include "applets/sccs/history/archive.h"
#include "core/base/concat.h"

namespace pwb::sccs {
namespace {

void AppendList(std::string& out, char letter, const std::vector<Serial>& serials) {
  if (!serials.empty()) Append(out, kControl, letter, ' ', Join(serials, " "), '\n');
}

void AppendEntry(std::string& out, const Delta& delta) {
  Append(out, "\001s ", FormatCounts(delta.counts), '\n');
  Append(out, "\001d ", delta.type(), ' ', delta.sid.ToString(), ' ', delta.date.Stored(), ' ',
         delta.user, ' ', delta.serial, ' ', delta.parent, '\n');
  AppendList(out, 'i', delta.included);
  AppendList(out, 'x', delta.excluded);
  AppendList(out, 'g', delta.ignored);
  Append(out, PrefixLines("\001m ", delta.mrs), delta.v6_lines,
         PrefixLines("\001c ", delta.comment), "\001e\n");
}

}  // namespace

std::string FormatHeader(const History& history) {
  std::string out;
  for (size_t i = history.deltas.size(); i-- > 0;) AppendEntry(out, history.deltas[i]);
  out += "\001u\n";
  // A name was read without its indentation, which may be all that kept it from being a control
  // line.
  for (const std::string& user : history.users)
    Append(out, user.starts_with(kControl) ? " " : "", user, '\n');
  out += "\001U\n";
  for (const auto& [flag, value] : history.flags)
    Append(out, "\001f ", static_cast<char>(flag), value.empty() ? "" : " ", value, '\n');
  Append(out, history.v6_lines, "\001t\n", history.description, "\001T\n");
  return out;
}

}  // namespace pwb::sccs
