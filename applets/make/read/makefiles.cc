#include "applets/make/read/makefiles.h"

#include <algorithm>
#include <cerrno>

#include "applets/make/disk/file_names.h"
#include "applets/make/read/parser.h"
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

Makefiles::Makefiles(Database& database, Expander& expander)
    : database_(database),
      expander_(expander),
      recipe_prefix_(DefineEmpty(expander, ".RECIPEPREFIX", Origin::kDefault)),
      default_goal_(DefineEmpty(expander, ".DEFAULT_GOAL", Origin::kFile)),
      makefile_list_(DefineEmpty(expander, "MAKEFILE_LIST", Origin::kFile)) {}

void Makefiles::UpdateIncludeDirectories() {
  const std::vector<std::string>& given = expander_.settings().include_directories;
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
  expander_.variables().Define(".INCLUDE_DIRS", Join(include_directories_, " "), Origin::kDefault);
}

void Makefiles::ReadPreludes() {
  const ScopedValue no_goal(may_set_default_goal_, false);
  for (const std::string& name : SplitFileNames(expander_.ValueOf("MAKEFILES")))
    Include(name, true);
}

void Makefiles::Read(std::string_view name) {
  found_any_ = true;
  const std::string path = WithHomeFolder(WithoutDotSlash(name));
  const int error_number = Load(path, path, false);
  if (error_number == 0) return;
  expander_.console().Warn(Error::System(path, Cause(error_number)).message());
  NoteUnread(path, false, error_number);
}

void Makefiles::ReadDefault() {
  for (const char* const name : kDefaultMakefiles) {
    if (Exists(name)) return Read(name);
  }
  // A rule may yet make one, as from SCCS.
  for (const char* const name : kDefaultMakefiles) NoteUnread(name, true, ENOENT);
}

void Makefiles::ReadText(std::string_view name, std::string_view text) {
  found_any_ = true;
  Parser(*this, {text, {name, 1}, Lines::Numbering::kOwn}).Parse();
}

void Makefiles::Include(std::string_view name, bool optional) {
  if (depth_ >= kDeepestInclude) {
    throw ErrorAt(expander_.location(), Concat("includes nested more than ", kDeepestInclude,
                                               " deep (does '", name, "' include itself?)"));
  }
  const ScopedValue deeper(depth_, depth_ + 1);
  int error_number = Load(name, name, optional);
  if (error_number == ENOENT && name[0] != '/')
    error_number = LoadFromIncludeDirectories(name, optional);
  if (error_number != 0) NoteUnread(name, optional, error_number);
}

void Makefiles::Eval(std::string_view text) {
  Parser(*this, {text, expander_.location(), Lines::Numbering::kFixed}).Parse();
}

int Makefiles::LoadFromIncludeDirectories(std::string_view name, bool optional) {
  for (const std::string& directory : include_directories_) {
    const std::string path = JoinPath(directory, name);
    if (expander_.disk().Exists(path)) return Load(WithoutDotSlash(path), name, optional);
  }
  return ENOENT;
}

// Messages call the file `name`, as the makefile does.
int Makefiles::Load(std::string_view path, std::string_view name, bool optional) {
  std::optional<std::string> bytes;
  try {
    bytes = expander_.host().ReadFile(std::string(path));
  } catch (const Error& error) {
    if (!error.cause().is_out_of_reach()) throw ErrorAt(expander_.location(), error.message());
    return error.cause().number();
  }
  if (!bytes) return ENOENT;
  if (expander_.settings().debug.verbose)
    expander_.console().Print(Concat("Reading makefile '", path, "'...\n"));
  Target& target = database_.Mention(path);
  makefiles_.push_back({&target, expander_.location(), optional, 0});
  if (makefile_list_.origin <= Origin::kFile) {
    std::string list = std::move(makefile_list_.value);
    Append(list, list.empty() ? "" : " ", path);
    makefile_list_.Set(std::move(list), Flavor::kSimple, Origin::kFile);
  }
  const std::string text = DecodeProgramText(*std::move(bytes));
  const std::string_view shown = name == path ? target.name : database_.targets.Keep(name);
  Parser(*this, {text, {shown, 1}, Lines::Numbering::kOwn}).Parse();
  return 0;
}

void Makefiles::NoteUnread(std::string_view name, bool optional, int error_number) {
  makefiles_.push_back({&database_.Mention(name), expander_.location(), optional, error_number});
}

}  // namespace pwb::make
