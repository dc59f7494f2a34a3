#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pwb::sccs {

// Whether the last component is `s.` and a name.
bool IsSFileName(std::string_view path);
// Likewise `S.`. BSD renamed a history so, out of the commands' sight, when its file was removed.
bool IsRetiredName(std::string_view path);
// The paths in `folder` whose names start with `prefix` and go on, in byte order.
std::vector<std::string> ListWithPrefix(const std::string& folder, std::string_view prefix);

// The files that belong to one history, all derived from the path of its s-file.
class FileNames {
 public:
  explicit FileNames(std::string s_file);  // Throws unless IsSFileName.
  static FileNames OfLiveOrRetired(std::string s_file);

  const std::string& s_file() const { return s_file_; }
  // The working copy, which lies in the current folder.
  std::string g_file() const;
  std::string l_file() const { return "l." + g_file(); }
  // The open edits, and their next contents.
  std::string p_file() const { return Beside(s_file_, 'p'); }
  std::string q_file() const { return Beside(s_file_, 'q'); }
  // The s-file, or what it links to. Its lock and its next contents lie beside that, so that all
  // links to one history share them.
  std::string target() const;
  std::string x_file() const { return Beside(target(), 'x'); }
  std::string z_file() const { return Beside(target(), 'z'); }

  std::string AbsolutePath() const;

 private:
  FileNames() = default;

  static std::string Beside(std::string_view path, char letter);

  std::string s_file_;
};

}  // namespace pwb::sccs
