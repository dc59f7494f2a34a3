#include "applets/make/report/status_line.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::make {
namespace {

constexpr size_t kLongestBulletin = 4096;  // PIPE_BUF.
constexpr size_t kLongestShownName = 60;
constexpr size_t kFieldsOfMake = 5;
constexpr size_t kFieldsOfJob = 3;

// Its end tells the most. A control character could do anything to the terminal.
std::string ShownName(std::string_view name) {
  std::string shown;
  if (name.size() > kLongestShownName) {
    shown = "...";
    name.remove_prefix(name.size() - kLongestShownName);
    while (!name.empty() && IsContinuationByte(name[0])) name.remove_prefix(1);
  }
  for (const char c : name) shown += IsAscii(c) && !IsPrintable(c) ? '?' : c;
  return shown;
}

// No character takes more columns than it has bytes, so a line cut by bytes never wraps.
std::string CutToWidth(std::string text, size_t width) {
  if (text.size() <= width) return text;
  while (width > 0 && IsContinuationByte(text[width])) --width;
  text.resize(width);
  return text;
}

std::string InMinutes(int64_t milliseconds) {
  const int64_t seconds = (milliseconds + 999) / 1000;
  return Concat(seconds / 60, seconds % 60 < 10 ? ":0" : ":", seconds % 60);
}

}  // namespace

std::string Bulletin::Spell() const {
  std::string line = Concat(process, '\t', is_last ? 1 : 0, '\t', done, '\t', known, '\t',
                            work_ahead ? Concat(*work_ahead) : "");
  for (const Running& job : running) {
    const std::string fields =
        Concat('\t', ShownName(job.target), '\t', job.delegates ? 1 : 0, '\t', job.expected_end);
    if (line.size() + fields.size() >= kLongestBulletin) break;
    line += fields;
  }
  return line += '\n';
}

std::optional<Bulletin> Bulletin::Parse(std::string_view line) {
  const std::vector<std::string_view> fields = Split(line, '\t');
  if (fields.size() < kFieldsOfMake) return std::nullopt;
  const auto number = [&fields](size_t index) { return ParseInteger(fields[index]).value_or(0); };
  Bulletin bulletin{.process = static_cast<pid_t>(number(0)),
                    .is_last = number(1) != 0,
                    .done = number(2),
                    .known = number(3),
                    .work_ahead = ParseInteger(fields[4])};
  for (size_t i = kFieldsOfMake; i + kFieldsOfJob <= fields.size(); i += kFieldsOfJob)
    bulletin.running.push_back({std::string(fields[i]), number(i + 1) != 0, number(i + 2)});
  return bulletin;
}

void StatusLine::Take(Bulletin bulletin) {
  const pid_t process = bulletin.process;
  if (bulletin.is_last) {
    done_by_retired_ += bulletin.done;
    makes_.erase(process);
    return;
  }
  makes_[process] = std::move(bulletin);
  int64_t at_once = 0;
  for (const auto& [id, make] : makes_)
    at_once += std::ranges::count(make.running, false, &Bulletin::Running::delegates);
  most_at_once_ = std::max(most_at_once_, at_once);
}

void StatusLine::RetireMakes(const std::function<bool(pid_t)>& is_gone) {
  std::erase_if(makes_, [&](const auto& make) {
    if (!is_gone(make.first)) return false;
    done_by_retired_ += make.second.done;
    return true;
  });
}

std::string StatusLine::Text(int64_t now, size_t width) const {
  int64_t done = done_by_retired_;
  int64_t known = done_by_retired_;
  std::string working;
  std::string delegating;
  for (const auto& [id, make] : makes_) {
    done += make.done;
    known += make.known;
    for (const Bulletin::Running& job : make.running)
      Append(job.delegates ? delegating : working, ' ', job.target);
  }
  if (known == 0) return "";
  std::string text = Concat('[', done, '/', known, ']');
  if (const std::optional<int64_t> left = TimeLeft(now))
    Append(text, ' ', InMinutes(*left), " left ");
  return CutToWidth(text + working + delegating, width);
}

std::optional<int64_t> StatusLine::TimeLeft(int64_t now) const {
  bool has_records = false;
  int64_t work = 0;
  int64_t longest = 0;
  for (const auto& [id, make] : makes_) {
    has_records |= make.work_ahead.has_value();
    work += make.work_ahead.value_or(0);
    for (const Bulletin::Running& job : make.running) {
      const int64_t rest = job.delegates ? 0 : std::max<int64_t>(job.expected_end - now, 0);
      work += rest;
      longest = std::max(longest, rest);
    }
  }
  if (!has_records) return std::nullopt;
  return std::max(work / most_at_once_, longest);
}

}  // namespace pwb::make
