// What the system allows this process and its children: `limit`, `unlimit`, `nice` and `umask`.
#include <sys/resource.h>
#include <sys/stat.h>

#include <algorithm>

#include "applets/csh/base/numbers.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/run/executor.h"
#include "core/lang/cursor.h"
#include "core/os/stack.h"
#include "core/text/printf.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

enum class Unit { kSeconds, kKilobytes, kCount };

struct Resource {
  const char* name;
  decltype(RLIMIT_CPU) id;
  Unit unit;
};

constexpr Resource kResources[] = {
    {"cputime", RLIMIT_CPU, Unit::kSeconds},
    {"filesize", RLIMIT_FSIZE, Unit::kKilobytes},
    {"datasize", RLIMIT_DATA, Unit::kKilobytes},
    {"stacksize", RLIMIT_STACK, Unit::kKilobytes},
    {"coredumpsize", RLIMIT_CORE, Unit::kKilobytes},
    {"memoryuse", RLIMIT_RSS, Unit::kKilobytes},
    {"vmemoryuse", RLIMIT_AS, Unit::kKilobytes},
    {"descriptors", RLIMIT_NOFILE, Unit::kCount},
    {"memorylocked", RLIMIT_MEMLOCK, Unit::kKilobytes},
    {"maxproc", RLIMIT_NPROC, Unit::kCount},
    {"maxlocks", RLIMIT_LOCKS, Unit::kCount},
    {"maxsignal", RLIMIT_SIGPENDING, Unit::kCount},
    {"maxmessage", RLIMIT_MSGQUEUE, Unit::kCount},
    {"maxnice", RLIMIT_NICE, Unit::kCount},
    {"maxrtprio", RLIMIT_RTPRIO, Unit::kCount},
    {"maxrttime", RLIMIT_RTTIME, Unit::kCount},
};

struct Scale {
  Unit unit;
  std::string_view name;  // Any prefix names it, so the first of each unit is its default.
  double factor;
};

constexpr Scale kScales[] = {
    {Unit::kSeconds, "seconds", 1},
    {Unit::kSeconds, "ss", 1},
    {Unit::kSeconds, "minutes", 60},
    {Unit::kSeconds, "hours", 3600},
    {Unit::kKilobytes, "kbytes", 1 << 10},
    {Unit::kKilobytes, "kilobytes", 1 << 10},
    {Unit::kKilobytes, "megabytes", 1 << 20},
    {Unit::kKilobytes, "mbytes", 1 << 20},
    {Unit::kKilobytes, "gigabytes", 1 << 30},
    {Unit::kKilobytes, "gbytes", 1 << 30},
    {Unit::kCount, "", 1},
};

const Resource& FindResource(const Call& call, std::string_view prefix) {
  const Resource* found = nullptr;
  for (const Resource& resource : kResources) {
    if (!std::string_view(resource.name).starts_with(prefix)) continue;
    if (found != nullptr) call.Reject("Ambiguous.");
    found = &resource;
  }
  if (found == nullptr) call.Reject("No such limit.");
  return *found;
}

// Digits, with an optional fraction.
double TakeAmount(const Call& call, Cursor& cursor) {
  if (!IsDigit(cursor.Peek()) && !cursor.At('.')) call.Reject("Improper or unknown scale factor.");
  double amount = 0;
  for (const char digit : cursor.TakeWhile(IsDigit)) amount = amount * 10 + DigitValue(digit);
  if (!cursor.Accept('.')) return amount;
  double place = 0.1;
  for (const char digit : cursor.TakeWhile(IsDigit)) {
    amount += place * DigitValue(digit);
    place /= 10;
  }
  return amount;
}

rlim_t ParseLimit(const Call& call, Unit unit, std::string_view text) {
  constexpr double kBeyondAnyLimit = 9e18;
  if (!text.empty() && std::string_view("unlimited").starts_with(text)) return RLIM_INFINITY;
  Cursor cursor(text);
  double amount = TakeAmount(call, cursor);
  while (unit == Unit::kSeconds && cursor.Accept(':'))
    amount = amount * 60 + TakeAmount(call, cursor);
  const std::string suffix = InLowerCase(cursor.rest());
  for (const Scale& scale : kScales) {
    if (scale.unit != unit || !scale.name.starts_with(suffix)) continue;
    const double rounded = amount * scale.factor + 0.5;
    return rounded < kBeyondAnyLimit ? static_cast<rlim_t>(rounded) : RLIM_INFINITY;
  }
  call.Reject("Improper or unknown scale factor.");
}

std::string FormatLimit(Unit unit, rlim_t limit) {
  if (limit == RLIM_INFINITY) return "unlimited";
  if (unit == Unit::kKilobytes) return Concat(limit / 1024, " kbytes");
  return unit == Unit::kCount ? Concat(limit, ' ') : FormatDuration(static_cast<int64_t>(limit));
}

struct LimitFlags {
  bool hard = false;
  bool quiet = false;
};

LimitFlags TakeLimitFlags(Fields& words) {
  LimitFlags flags;
  for (; !words.empty() && words[0].text.starts_with('-'); words = words.subspan(1)) {
    flags.hard |= Contains(words[0].text, 'h');
    flags.quiet |= Contains(words[0].text, 'f');
  }
  return flags;
}

void ShowLimit(Shell& shell, const Resource& resource, LimitFlags flags) {
  constexpr size_t kNameWidth = 13;
  rlimit limits{};
  getrlimit(resource.id, &limits);
  std::string name = resource.name;
  name.resize(kNameWidth, ' ');
  shell.io.Write(Concat(
      name, FormatLimit(resource.unit, flags.hard ? limits.rlim_max : limits.rlim_cur), '\n'));
}

// To lift a soft limit is to raise it to the hard one.
void SetLimit(const Call& call, const Resource& resource, rlim_t wanted, LimitFlags flags) {
  rlimit limits{};
  getrlimit(resource.id, &limits);
  if (flags.hard) {
    limits = {std::min(limits.rlim_cur, wanted), wanted};
  } else {
    limits.rlim_cur = wanted == RLIM_INFINITY ? limits.rlim_max : wanted;
  }
  call.shell.io.Flush();
  ForgetStackLimit();
  if (setrlimit(resource.id, &limits) == 0 || flags.quiet) return;
  FailSystem(
      Concat(call.name(), ": ", resource.name, ": Can't ",
             wanted == RLIM_INFINITY ? "remove" : "set", flags.hard ? " hard" : "", " limit"),
      Cause::Last());
}

void Limit(const Call& call) {
  Fields words = call.ExpandedArguments();
  const LimitFlags flags = TakeLimitFlags(words);
  if (words.empty()) {
    for (const Resource& resource : kResources) ShowLimit(call.shell, resource, flags);
    return;
  }
  const Resource& resource = FindResource(call, words[0].text);
  if (words.size() == 1) return ShowLimit(call.shell, resource, flags);
  const std::string amount = Concat(words[1].text, words.size() > 2 ? words[2].text : "");
  SetLimit(call, resource, ParseLimit(call, resource.unit, amount), flags);
}

void Unlimit(const Call& call) {
  Fields words = call.arguments();
  const LimitFlags flags = TakeLimitFlags(words);
  for (const Field& word : words)
    SetLimit(call, FindResource(call, word.text), RLIM_INFINITY, flags);
  if (!words.empty()) return;
  for (const Resource& resource : kResources) SetLimit(call, resource, RLIM_INFINITY, flags);
}

void Nice(const Call& call) {
  constexpr int64_t kUsualStep = 4;
  constexpr int64_t kWidestStep = 100;  // Wider than the whole range of priorities.
  Fields command = call.arguments();
  int64_t step = kUsualStep;
  if (!command.empty() && (command[0].text.starts_with('+') || command[0].text.starts_with('-'))) {
    const auto given = ParseInteger(command[0].text.substr(command[0].text[0] == '+' ? 1 : 0));
    if (!given) call.Reject("Badly formed number.");
    step = std::clamp(*given, -kWidestStep, kWidestStep);
    command = command.subspan(1);
  }
  RunChanged(call, command, [step] {
    const int wanted = getpriority(PRIO_PROCESS, 0) + static_cast<int>(step);
    if (setpriority(PRIO_PROCESS, 0, wanted) != 0) FailSystem("setpriority", Cause::Last());
  });
}

void Umask(const Call& call) {
  const Fields words = call.ExpandedArguments();
  if (!words.empty()) {
    const std::optional<int64_t> mask = ParseInteger(words[0].text, 8);
    if (!mask || *mask < 0 || *mask > 0777) call.Reject("Improper mask.");
    umask(static_cast<mode_t>(*mask));
    return;
  }
  const mode_t mask = umask(0);
  umask(mask);
  std::string text;
  AppendInteger(text, {.letter = 'o'}, mask);
  call.shell.io.Write(text + '\n');
}

constexpr Builtin kLimitBuiltins[] = {
    {"limit", Limit, 0, 4}, {"unlimit", Unlimit}, {"nice", Nice}, {"umask", Umask, 0, 1}};

}  // namespace

std::span<const Builtin> LimitBuiltins() { return kLimitBuiltins; }

std::vector<std::string> ResourceNames() {
  std::vector<std::string> names;
  for (const Resource& resource : kResources) names.emplace_back(resource.name);
  return names;
}

}  // namespace pwb::csh
