#include "applets/sccs/export/stream.h"

#include <algorithm>
#include <cstdlib>

#include "applets/sccs/base/lines.h"

namespace pwb::sccs {
namespace {

std::string FormatZone(int utc_offset) {
  const auto minutes = static_cast<uint32_t>(std::abs(utc_offset) / 60);
  return Concat(utc_offset < 0 ? '-' : '+', ZeroPadded(minutes / 60 * 100 + minutes % 60, 4));
}

}  // namespace

std::string QuoteForGit(std::string_view path) {
  if (!Contains(path, '\n') && !path.starts_with('"')) return std::string(path);
  std::string quoted = "\"";
  for (const char c : path) {
    if (c == '"' || c == '\\' || c == '\n') quoted += '\\';
    quoted += c == '\n' ? 'n' : c;
  }
  return quoted + '"';
}

std::string Modification(std::string_view mode, size_t mark, std::string_view path) {
  return Concat("M ", mode, " :", mark, ' ', QuoteForGit(path), '\n');
}

std::string Deletion(std::string_view path) { return Concat("D ", QuoteForGit(path), '\n'); }

Stream::Stream(Writer& out, Replay* replay) : out_(out), replay_(replay) {
  Write("feature done\n");
}

void Stream::WriteText(size_t mark, std::string_view text) {
  BeginText(mark, text.size());
  Write(text);
  EndText();
}

void Stream::BeginText(size_t mark, uint64_t size) {
  Write(Concat("blob\nmark :", mark, "\ndata ", size, '\n'));
}

void Stream::Write(std::string_view bytes) {
  out_.Write(bytes);
  if (replay_ != nullptr) replay_->Feed(bytes);
}

void Stream::WriteCommit(GitCommit commit) {
  std::ranges::replace(commit.message, '\0', ' ');  // git would end the message there.
  Write(Concat("commit refs/heads/", commit.branch, "\nmark :", commit.mark, '\n'));
  Write(Concat("committer ", commit.identity, ' ', commit.date.seconds, ' ',
               FormatZone(commit.date.utc_offset), '\n'));
  Write(Concat("data ", commit.message.size(), '\n', commit.message, '\n'));
  if (commit.parent_mark) Write(Concat("from :", *commit.parent_mark, '\n'));
  Write(commit.changes + '\n');
}

}  // namespace pwb::sccs
