// Keeps the terminal's picture of a line equal to the line, sending only what changed.
#pragma once

#include <string>
#include <string_view>

namespace pwb::editor {

struct Glyphs {
  std::string bytes;
  int width = 0;
};

// Text that is safe to show: `^X` for a control character, `\ooo` for a byte that is not UTF-8.
Glyphs MakeVisible(std::string_view text);

// Each method returns the bytes to send. Rows count from the one on which the prompt ends.
class Display {
 public:
  // The prompt may hold newlines and escape sequences. The right one may hold the latter.
  std::string Start(std::string_view prompt, int window_width, std::string_view right_prompt = "");
  std::string Show(std::string_view text, size_t cursor);
  // Moves to the start of a fresh row below the text.
  std::string Leave();
  // Wipes the text and the prompt's last line, for another Start.
  std::string Erase();

  int window_width() const { return window_width_; }

 private:
  struct Place {
    int row = 0;
    int column = 0;
    friend bool operator==(const Place&, const Place&) = default;
  };

  Place Draw(std::string_view text, Place from, std::string& out) const;
  Place PlaceAfter(std::string_view text) const;
  std::string MoveTo(Place place);
  int RightPromptColumn() const;

  int window_width_ = 0;
  int prompt_width_ = 0;  // Of its last line.
  std::string right_prompt_;
  bool shows_right_prompt_ = false;
  std::string shown_;
  Place cursor_;
};

}  // namespace pwb::editor
