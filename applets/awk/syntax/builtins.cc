#include "applets/awk/syntax/builtins.h"

#include <algorithm>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"

namespace pwb::awk {
namespace {

constexpr Builtin kBuiltins[] = {
    {"exp", "n", BuiltinId::kExp, Origin::kManual},
    {"int", "n", BuiltinId::kInt, Origin::kManual},
    {"length", "e", BuiltinId::kLength, Origin::kManual},
    {"log", "n", BuiltinId::kLog, Origin::kManual},
    {"sprintf", "s|s*", BuiltinId::kSprintf, Origin::kManual},
    {"sqrt", "n", BuiltinId::kSqrt, Origin::kManual},

    {"atan2", "nn", BuiltinId::kAtan2, Origin::kPosix},
    {"close", "s|s", BuiltinId::kClose, Origin::kPosix},
    {"cos", "n", BuiltinId::kCos, Origin::kPosix},
    {"fflush", "|s", BuiltinId::kFflush, Origin::kPosix},
    {"gsub", "rs|t", BuiltinId::kGsub, Origin::kPosix},
    {"index", "ss", BuiltinId::kIndex, Origin::kPosix},
    {"match", "sr|a", BuiltinId::kMatch, Origin::kPosix},
    {"rand", "", BuiltinId::kRand, Origin::kPosix},
    {"sin", "n", BuiltinId::kSin, Origin::kPosix},
    {"split", "sa|ra", BuiltinId::kSplit, Origin::kPosix},
    {"srand", "|n", BuiltinId::kSrand, Origin::kPosix},
    {"sub", "rs|t", BuiltinId::kSub, Origin::kPosix},
    {"substr", "sn|n", BuiltinId::kSubstr, Origin::kPosix},
    {"system", "s", BuiltinId::kSystem, Origin::kPosix},
    {"tolower", "s", BuiltinId::kTolower, Origin::kPosix},
    {"toupper", "s", BuiltinId::kToupper, Origin::kPosix},

    {"and", "nn|n*", BuiltinId::kAnd, Origin::kGawk},
    {"asort", "a|as", BuiltinId::kAsort, Origin::kGawk},
    {"asorti", "a|as", BuiltinId::kAsorti, Origin::kGawk},
    {"compl", "n", BuiltinId::kCompl, Origin::kGawk},
    {"gensub", "rss|s", BuiltinId::kGensub, Origin::kGawk},
    {"isarray", "e", BuiltinId::kIsarray, Origin::kGawk},
    {"lshift", "nn", BuiltinId::kLshift, Origin::kGawk},
    {"mktime", "s|s", BuiltinId::kMktime, Origin::kGawk},
    {"or", "nn|n*", BuiltinId::kOr, Origin::kGawk},
    {"patsplit", "sa|ra", BuiltinId::kPatsplit, Origin::kGawk},
    {"rshift", "nn", BuiltinId::kRshift, Origin::kGawk},
    {"strftime", "|sns", BuiltinId::kStrftime, Origin::kGawk},
    {"strtonum", "s", BuiltinId::kStrtonum, Origin::kGawk},
    {"systime", "", BuiltinId::kSystime, Origin::kGawk},
    {"typeof", "e", BuiltinId::kTypeof, Origin::kGawk},
    {"xor", "nn|n*", BuiltinId::kXor, Origin::kGawk},

    {"bindtextdomain", "s|s", BuiltinId::kBindtextdomain, Origin::kRecent},
    {"dcgettext", "s|ss", BuiltinId::kDcgettext, Origin::kRecent},
    {"dcngettext", "ssn|ss", BuiltinId::kDcngettext, Origin::kRecent},
    {"mkbool", "s", BuiltinId::kMkbool, Origin::kRecent},

    {"chdir", "s", BuiltinId::kChdir, Origin::kExtension, "filefuncs"},
    {"fts", "ana", BuiltinId::kFts, Origin::kExtension, "filefuncs"},
    {"stat", "sa|s", BuiltinId::kStat, Origin::kExtension, "filefuncs"},
    {"statvfs", "sa", BuiltinId::kStatvfs, Origin::kExtension, "filefuncs"},
    {"fnmatch", "ssn", BuiltinId::kFnmatch, Origin::kExtension, "fnmatch"},
    {"inplace::begin", "ss", BuiltinId::kInplaceBegin, Origin::kExtension, "inplace"},
    {"inplace::end", "ss", BuiltinId::kInplaceEnd, Origin::kExtension, "inplace"},
    {"chr", "n", BuiltinId::kChr, Origin::kExtension, "ordchr"},
    {"ord", "s", BuiltinId::kOrd, Origin::kExtension, "ordchr"},
    {"readfile", "s", BuiltinId::kReadfile, Origin::kExtension, "readfile"},
    {"gettimeofday", "", BuiltinId::kGettimeofday, Origin::kExtension, "time"},
    {"sleep", "n", BuiltinId::kSleep, Origin::kExtension, "time"},
    {"strptime", "ss", BuiltinId::kStrptime, Origin::kExtension, "time"},
};

bool IsAvailable(const Builtin& builtin, const Extensions& extensions) {
  return builtin.extension.empty() || extensions.Has(builtin.extension);
}

}  // namespace

bool Builtin::Accepts(size_t argument_count) const {
  const size_t required = parameters.find('|');
  if (required == std::string_view::npos) return argument_count == parameters.size();
  return argument_count >= required &&
         (parameters.ends_with('*') || argument_count < parameters.size());
}

Passing Builtin::PassingOf(size_t argument) const {
  PWB_CHECK(argument < parameters.size() || parameters.ends_with('*'));
  const size_t at = argument < parameters.find('|') ? argument : argument + 1;
  const size_t last = parameters.size() - (parameters.ends_with('*') ? 2 : 1);
  return static_cast<Passing>(parameters[std::min(at, last)]);
}

// As in gawk, the name may be a shared object's.
void Extensions::Load(std::string_view name) {
  const std::string_view stem = name.ends_with(".so") ? name.substr(0, name.size() - 3) : name;
  const auto* const found = std::ranges::find(kExtensions, stem);
  if (found == std::end(kExtensions))
    throw Error(
        Concat("the extension '", name, "' is not supported; there are ", Join(kExtensions, ", ")));
  if (!Has(stem)) loaded_.push_back(*found);
}

bool Extensions::Has(std::string_view name) const { return std::ranges::count(loaded_, name) > 0; }

const Builtin* FindBuiltin(std::string_view name, const Extensions& extensions) {
  const auto* const found = std::ranges::find(kBuiltins, name, &Builtin::name);
  return found != std::end(kBuiltins) && IsAvailable(*found, extensions) ? found : nullptr;
}

std::vector<const Builtin*> AllBuiltins(const Extensions& extensions) {
  std::vector<const Builtin*> builtins;
  for (const Builtin& builtin : kBuiltins) {
    if (IsAvailable(builtin, extensions)) builtins.push_back(&builtin);
  }
  return builtins;
}

}  // namespace pwb::awk
