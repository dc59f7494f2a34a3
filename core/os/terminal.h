
#pragma once

#include <memory>
#include <optional>
#include <string>

namespace pwb {

bool IsTerminal(int fd);
// Its path, such as /dev/pts/3.
std::optional<std::string> TerminalName(int fd);
// In columns. None if the terminal does not say.
std::optional<int> TerminalWidth(int fd);

// While it lasts, the terminal hands over each key at once and does not echo it.
class RawMode {
 public:
  explicit RawMode(int terminal);
  RawMode(const RawMode&) = delete;
  RawMode& operator=(const RawMode&) = delete;
  ~RawMode();

 private:
  struct Saved;  // Keeps the many macros of <termios.h> from everything that includes this.

  int terminal_;
  std::unique_ptr<Saved> saved_;
};

}  // namespace pwb
