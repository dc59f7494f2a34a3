#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "core/base/error.h"
#include "core/os/atomic_file.h"
#include "core/os/glob.h"
#include "core/os/overwrite.h"
#include "core/os/path.h"
#include "core/os/reader.h"
#include "core/os/temporary.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

using Names = std::vector<std::string>;

Names SortedNamesIn(const std::string& folder) {
  Names names = ListDirectory(folder).value_or(Names{});
  std::ranges::sort(names);
  return names;
}

mode_t PermissionsOf(const std::string& path) {
  struct stat status {};
  stat(path.c_str(), &status);
  return status.st_mode & 07777;
}

}  // namespace

TEST_CASE("paths are cut at the last slash") {
  CHECK(BaseName("a/b.c") == "b.c");
  CHECK(DirName("a/b/c") == "a/b");
  CHECK(DirName("c") == ".");
  CHECK(DirName("/c") == "/");
  CHECK(JoinPath("a", "b") == "a/b");
  CHECK(JoinPath("a", "/b") == "/b");
}

TEST_CASE("a replacement that is not committed leaves the old file and nothing else") {
  const TemporaryDirectory folder("test");
  const std::string path = JoinPath(folder.path(), "file");
  ReplaceFile(path, "old");
  {
    AtomicFile file(path);
    file.out().Write("new");
    file.Finish();
  }
  CHECK(ReadFile(path) == "old");
  CHECK(SortedNamesIn(folder.path()) == Names{"file"});
}

TEST_CASE("a replacement keeps the mode, and goes through a link unless told not to") {
  const TemporaryDirectory folder("test");
  const std::string path = JoinPath(folder.path(), "file");
  const std::string link = JoinPath(folder.path(), "link");
  ReplaceFile(path, "old");
  REQUIRE(chmod(path.c_str(), 0751) == 0);
  REQUIRE(symlink("file", link.c_str()) == 0);
  ReplaceFile(link, "through");
  CHECK(PermissionsOf(path) == 0751);
  ReplaceFile(link, "in place", {.links = Links::kKeep});
  CHECK(ReadFile(path) == "through");
  CHECK(ReadFile(link) == "in place");
}

TEST_CASE("a backup replaces an older one, even one that is a link to the file") {
  const TemporaryDirectory folder("test");
  const std::string path = JoinPath(folder.path(), "file");
  ReplaceFile(path, "old");
  REQUIRE(link(path.c_str(), (path + '~').c_str()) == 0);
  AtomicFile file(path);
  file.out().Write("new");
  file.Commit(path + '~');
  CHECK(ReadFile(path) == "new");
  CHECK(ReadFile(path + '~') == "old");
  CHECK(SortedNamesIn(folder.path()) == Names{"file", "file~"});
}

TEST_CASE("overwriting leaves just the new text, be it longer or shorter") {
  const TemporaryDirectory folder("test");
  const std::string path = JoinPath(folder.path(), "file");
  ReplaceFile(path, "middle");
  const std::string text = GENERATE("", "short", "middle", "longer than before");
  Overwrite(Open(path, O_WRONLY).get(), path, text);
  CHECK(ReadFile(path) == text);
}

TEST_CASE("lines are read whole, however long, and the last needs no end") {
  const std::string long_line = std::string(1'000'000, 'x') + '\n';
  Fd file = CreateAnonymousFile();
  WriteAll(file.get(), "a\n" + long_line + "z", "file");
  lseek(file.get(), 0, SEEK_SET);
  Reader reader(std::move(file), "file");
  Names lines;
  while (const auto line = reader.ReadLine()) lines.emplace_back(*line);
  CHECK(lines == Names{"a\n", long_line, "z"});
}

TEST_CASE("a failed write is reported once, with its reason") {
  Writer out(Open("/dev/full", O_WRONLY), "the output");
  out.Write("text");
  CHECK_THROWS_WITH(out.Flush(), "write error on the output: No space left on device");
  CHECK_NOTHROW(out.Flush());
}

TEST_CASE("shell patterns match whole texts") {
  CHECK(GlobMatch("*.[ch]", "a.b.c"));
  CHECK_FALSE(GlobMatch("*.[!ch]", "a.c"));
  CHECK(GlobMatch("[]a-c][[:digit:]]\\*", "]7*"));
  CHECK(GlobMatch("?", "é", true));
  CHECK_FALSE(GlobMatch("?", "é", false));
  CHECK_FALSE(GlobMatch("*a*a*a*a*a*a*a*a*b", std::string(10'000, 'a')));
}

TEST_CASE("globbing is sorted and passes over hidden files") {
  const TemporaryDirectory folder("test");
  const std::string sources = JoinPath(folder.path(), "src");
  MakeDirectories(sources);
  for (const char* name : {"b.c", "a.c", ".c.c", "d.h"}) ReplaceFile(JoinPath(sources, name), "");
  CHECK(Glob(folder.path() + "/*/*.c") == Names{sources + "/a.c", sources + "/b.c"});
}

}  // namespace pwb
