#include "applets/make/syntax/makefiles.h"

#include <algorithm>

#include "applets/make/disk/file_names.h"
#include "applets/make/syntax/parser.h"
#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

constexpr int kDeepestInclude = 1000;
constexpr const char* kDefaultMakefiles[] = {"GNUmakefile", "makefile", "Makefile"};
constexpr const char* kDefaultIncludeDirectories[] = {"/usr/local/include", "/usr/include"};

Variable& DefineEmpty(Expander& expander, std::string_view name, Origin origin) {
  return expander.variables().Define(name, "", origin).global;
}

}  // namespace

Makefiles::Makefiles(ParseContext context)
    : context_(context),
      recipe_prefix_(DefineEmpty(context.expander, ".RECIPEPREFIX", Origin::kDefault)),
      default_goal_(DefineEmpty(context.expander, ".DEFAULT_GOAL", Origin::kFile)),
      makefile_list_(DefineEmpty(context.expander, "MAKEFILE_LIST", Origin::kFile)) {}

void Makefiles::UpdateIncludeDirectories() {
  const std::vector<std::string>& given = context_.settings.include_directories;
  const auto reset = std::find(given.rbegin(), given.rend(), "-");
  std::vector<std::string> wanted(reset.base(), given.end());
  if (reset == given.rend())
    wanted.insert(wanted.end(), std::begin(kDefaultIncludeDirectories),
                  std::end(kDefaultIncludeDirectories));
  include_directories_.clear();
  for (const std::string& name : wanted) {
    std::string directory = WithHomeFolder(name);
    while (directory.size() > 1 && directory.ends_with('/')) directory.pop_back();
    if (IsDirectory(directory)) include_directories_.push_back(std::move(directory));
  }
  context_.expander.variables().Define(".INCLUDE_DIRS", Join(include_directories_, " "),
                                       Origin::kDefault);
}

void Makefiles::ReadPreludes() {
  const ScopedValue no_goal(may_set_default_goal_, false);
  for (const std::string& name : SplitFileNames(context_.expander.ValueOf("MAKEFILES")))
    Include(name, true);
}

void Makefiles::Read(std::string_view name) {
  found_any_ = true;
  const std::string path = WithHomeFolder(WithoutDotSlash(name));
  const Cause unread = Load(path, path, false);
  if (!unread) return;
  context_.console.Warn(Error::System(path, unread).message());
  Note(context_.database.Mention(path), false, unread);
}

void Makefiles::ReadDefault() {
  for (const char* const name : kDefaultMakefiles) {
    if (context_.disk.AskIfExists(name)) return Read(name);
  }
  // A rule may yet make one, as from SCCS.
  for (const char* const name : kDefaultMakefiles)
    Note(context_.database.Mention(name), true, Cause::Missing());
}

void Makefiles::ReadText(const char* name, std::string_view text) {
  found_any_ = true;
  Parse({text, {name, 1}, Lines::Numbering::kOwn});
}

void Makefiles::Include(std::string_view name, bool optional) {
  if (depth_ >= kDeepestInclude) {
    throw ErrorAt(ErrorKind::kLimit, context_.expander.location(),
                  Concat("includes nested more than ", kDeepestInclude, " deep (does '", name,
                         "' include itself?)"));
  }
  const ScopedValue deeper(depth_, depth_ + 1);
  Cause unread = Load(name, name, optional);
  if (unread == Cause::Missing() && !name.starts_with('/'))
    unread = LoadFromIncludeDirectories(name, optional);
  if (unread) Note(context_.database.Mention(name), optional, unread);
}

void Makefiles::Eval(std::string_view text) {
  Parse({text, context_.expander.location(), Lines::Numbering::kFixed});
}

Cause Makefiles::LoadFromIncludeDirectories(std::string_view name, bool optional) {
  for (const std::string& directory : include_directories_) {
    const std::string path = JoinPath(directory, name);
    if (context_.disk.Exists(path)) return Load(WithoutDotSlash(path), name, optional);
  }
  return Cause::Missing();
}

// Messages call the file `name`, as the makefile does.
Cause Makefiles::Load(std::string_view path, std::string_view name, bool optional) {
  std::optional<std::string> bytes;
  try {
    bytes = context_.disk.Read(std::string(path));
  } catch (const Error& error) {
    if (!error.cause().is_out_of_reach()) throw error.At(context_.expander.location().position());
    return error.cause();
  }
  if (!bytes) return Cause::Missing();
  if (context_.settings.debug.verbose)
    context_.console.Print(Concat("Reading makefile '", path, "'...\n"));
  Target& target = context_.database.Mention(path);
  Note(target, optional, Cause());
  if (makefile_list_.origin <= Origin::kFile) {
    std::string list = std::move(makefile_list_.value);
    Append(list, list.empty() ? "" : " ", path);
    makefile_list_.Set(std::move(list), Flavor::kSimple, Origin::kFile);
  }
  const std::string text = DecodeProgramText(*std::move(bytes));
  const std::string_view shown = name == path ? target.name : context_.database.targets.Keep(name);
  Parse({text, {shown.data(), 1}, Lines::Numbering::kOwn});
  return {};
}

void Makefiles::Note(Target& target, bool optional, Cause unread) {
  makefiles_.push_back({&target, context_.expander.location(), optional, unread});
}

void Makefiles::Parse(Lines lines) { Parser(context_, *this, lines).Parse(); }

}  // namespace pwb::make
