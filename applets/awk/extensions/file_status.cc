#include "applets/awk/extensions/file_status.h"

#include <cstdint>
#include <optional>

#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::awk {
namespace {

template <typename Number>
void SetNumericFact(Array& facts, std::string_view name, Number number) {
  facts.Named(name).SetNumber(static_cast<double>(number));
}

// As in "drwxr-xr-x".
std::string SpellMode(const FileStatus& status) {
  std::string text = "-rwxrwxrwx";
  text[0] = TypeOfFile(status).letter;
  for (size_t i = 1; i < text.size(); ++i) {
    if ((status.st_mode >> (9 - i) & 1) == 0) text[i] = '-';
  }
  const auto overlay = [&](mode_t bit, size_t place, char letter) {
    if ((status.st_mode & bit) != 0) text[place] = text[place] == 'x' ? letter : ToUpper(letter);
  };
  overlay(S_ISUID, 3, 's');
  overlay(S_ISGID, 6, 's');
  overlay(S_ISVTX, 9, 't');
  return text;
}

// Linux spreads each of the two numbers over two runs of bits.
void DescribeDevice(uint64_t device, Array& facts) {
  SetNumericFact(facts, "rdev", device);
  SetNumericFact(facts, "major", (device >> 8 & 0xFFF) | (device >> 32 & 0xFFFFF000));
  SetNumericFact(facts, "minor", (device & 0xFF) | (device >> 12 & 0xFFFFFF00));
}

}  // namespace

FileType TypeOfFile(const FileStatus& status) {
  switch (status.st_mode & S_IFMT) {
    case S_IFREG: return {"file", '-'};
    case S_IFDIR: return {"directory", 'd'};
    case S_IFLNK: return {"symlink", 'l'};
    case S_IFBLK: return {"blockdev", 'b'};
    case S_IFCHR: return {"chardev", 'c'};
    case S_IFIFO: return {"fifo", 'p'};
    case S_IFSOCK: return {"socket", 's'};
    default: return {"unknown", 'u'};
  }
}

void DescribeFile(const std::string& path, const FileStatus& status, Array& facts) {
  constexpr int kBytesInBlock = 512;  // The unit of "blocks".
  SetNumericFact(facts, "dev", status.st_dev);
  SetNumericFact(facts, "ino", status.st_ino);
  SetNumericFact(facts, "mode", status.st_mode);
  SetNumericFact(facts, "nlink", status.st_nlink);
  SetNumericFact(facts, "uid", status.st_uid);
  SetNumericFact(facts, "gid", status.st_gid);
  SetNumericFact(facts, "size", status.st_size);
  SetNumericFact(facts, "blocks", status.st_blocks);
  SetNumericFact(facts, "blksize", status.st_blksize);
  SetNumericFact(facts, "devbsize", kBytesInBlock);
  SetNumericFact(facts, "atime", status.st_atime);
  SetNumericFact(facts, "mtime", status.st_mtime);
  SetNumericFact(facts, "ctime", status.st_ctime);
  facts.Named("pmode") = Value::Of(SpellMode(status));
  facts.Named("type") = Value::Of(TypeOfFile(status).name);
  if (S_ISBLK(status.st_mode) || S_ISCHR(status.st_mode)) DescribeDevice(status.st_rdev, facts);
  if (!S_ISLNK(status.st_mode)) return;
  if (const std::optional<std::string> target = ReadLink(path))
    facts.Named("linkval") = Value::Of(*target);
}

void DescribeFileSystem(const FileSystemStatus& status, Array& facts) {
  SetNumericFact(facts, "bsize", status.f_bsize);
  SetNumericFact(facts, "frsize", status.f_frsize);
  SetNumericFact(facts, "blocks", status.f_blocks);
  SetNumericFact(facts, "bfree", status.f_bfree);
  SetNumericFact(facts, "bavail", status.f_bavail);
  SetNumericFact(facts, "files", status.f_files);
  SetNumericFact(facts, "ffree", status.f_ffree);
  SetNumericFact(facts, "favail", status.f_favail);
  SetNumericFact(facts, "fsid", status.f_fsid);
  SetNumericFact(facts, "flag", status.f_flag);
  SetNumericFact(facts, "namemax", status.f_namemax);
}

}  // namespace pwb::awk
