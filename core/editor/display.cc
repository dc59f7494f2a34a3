#include "core/editor/display.h"

#include <algorithm>

#include "core/base/concat.h"
#include "core/text/char_class.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::editor {
namespace {

constexpr std::string_view kEraseBelow = "\033[J";
// A terminal wraps only when it gets the character after a row's last. This makes it do so now.
constexpr std::string_view kForceWrap = " \r";

std::string_view TakeChar(std::string_view& text) {
  const std::string_view character = text.substr(0, DecodeChar(text).size);
  text.remove_prefix(character.size());
  return character;
}

Glyphs GlyphsOf(std::string_view character) {
  const char32_t code = DecodeChar(character).code;
  if (code < ' ' || code == 0x7F) return {{'^', static_cast<char>(code ^ 0x40)}, 2};
  if (!IsRawByte(code) && (code < 0x80 || code > 0x9F))
    return {std::string(character), DisplayWidth(code)};
  const uint32_t byte = code & 0xFF;
  return {Concat('\\', byte >> 6, byte >> 3 & 7, byte & 7), 4};
}

// `text` follows an escape: a control sequence, a string that sets the title, or one character.
void SkipEscapeSequence(std::string_view& text) {
  size_t last = 0;
  if (text.starts_with('[')) {
    last =
        std::find_if(text.begin() + 1, text.end(), [](char c) { return c >= '@'; }) - text.begin();
  } else if (text.starts_with(']')) {
    last = std::min(text.find_first_of("\a\\"), text.size());
  } else if (text.starts_with('(')) {
    last = 1;
  }
  text.remove_prefix(std::min(last + 1, text.size()));
}

int WidthOfLastLine(std::string_view prompt) {
  int width = 0;
  while (!prompt.empty()) {
    const char32_t code = DecodeChar(TakeChar(prompt)).code;
    if (code == '\033') SkipEscapeSequence(prompt);
    if (code == '\n' || code == '\r') width = 0;
    if (code == '\t') width += 8 - width % 8;
    if (code >= ' ') width += DisplayWidth(code);
  }
  return width;
}

// The size of the start that both texts share, short of a character that a mark may still change.
size_t UnchangedPrefix(std::string_view before, std::string_view after) {
  size_t size = std::ranges::mismatch(before, after).in1 - before.begin();
  const auto continues = [&size](std::string_view text) {
    return size < text.size() && (IsContinuationByte(text[size]) ||
                                  DisplayWidth(DecodeChar(text.substr(size)).code) == 0);
  };
  while (size > 0 && (continues(before) || continues(after))) --size;
  return size;
}

}  // namespace

Glyphs MakeVisible(std::string_view text) {
  Glyphs all;
  while (!text.empty()) {
    const Glyphs one = GlyphsOf(TakeChar(text));
    all.bytes += one.bytes;
    all.width += one.width;
  }
  return all;
}

std::string Display::Start(std::string_view prompt, int window_width,
                           std::string_view right_prompt) {
  window_width_ = window_width;
  right_prompt_ = right_prompt.substr(right_prompt.rfind('\n') + 1);
  shows_right_prompt_ = false;
  prompt_width_ = WidthOfLastLine(prompt);
  shown_.clear();
  cursor_ = PlaceAfter("");
  return Concat(prompt, prompt_width_ > 0 && cursor_.column == 0 ? kForceWrap : "");
}

// A character that does not fit on its row goes whole to the next.
Display::Place Display::Draw(std::string_view text, Place from, std::string& out) const {
  Place place = from;
  while (!text.empty()) {
    if (ConsumePrefix(text, "\n")) {
      out += "\033[K\r\n";
      place = {place.row + 1, 0};
      continue;
    }
    const Glyphs glyphs = GlyphsOf(TakeChar(text));
    if (place.column + glyphs.width > window_width_) {
      out.append(window_width_ - place.column, ' ');
      place = {place.row + 1, 0};
    }
    out += glyphs.bytes;
    place.column += glyphs.width;
    const bool mark_follows = !text.empty() && DisplayWidth(DecodeChar(text).code) == 0;
    if (place.column >= window_width_ && !mark_follows) {
      if (text.empty() || text[0] == '\n') out += kForceWrap;
      place = {place.row + 1, 0};
    }
  }
  return place;
}

Display::Place Display::PlaceAfter(std::string_view text) const {
  std::string unsent;
  return Draw(text, {0, prompt_width_ % window_width_}, unsent);
}

// Moves are relative, so that they hold even if earlier output left the prompt in mid-row.
std::string Display::MoveTo(Place place) {
  std::string out;
  const auto move = [&out](int distance, char forwards, char backwards) {
    if (distance != 0)
      Append(out, "\033[", std::abs(distance), distance > 0 ? forwards : backwards);
  };
  move(place.row - cursor_.row, 'B', 'A');
  move(place.column - cursor_.column, 'C', 'D');
  cursor_ = place;
  return out;
}

// It stops short of the last column, where a terminal may wrap.
int Display::RightPromptColumn() const {
  return window_width_ - 1 - WidthOfLastLine(right_prompt_);
}

std::string Display::Show(std::string_view text, size_t cursor) {
  const Place end = PlaceAfter(text);
  const bool right_prompt_fits =
      !right_prompt_.empty() && end.row == 0 && end.column < RightPromptColumn();
  std::string out;
  if (text != shown_) {
    const size_t kept = UnchangedPrefix(shown_, text);
    out = MoveTo(PlaceAfter(text.substr(0, kept)));
    cursor_ = Draw(text.substr(kept), cursor_, out);
    if (kept < shown_.size() || (shows_right_prompt_ && !right_prompt_fits)) {
      out += kEraseBelow;
      shows_right_prompt_ = false;
    }
    shown_ = text;
  }
  if (right_prompt_fits && !shows_right_prompt_) {
    Append(out, MoveTo({0, RightPromptColumn()}), right_prompt_);
    cursor_.column = window_width_ - 1;
    shows_right_prompt_ = true;
  }
  return out + MoveTo(PlaceAfter(text.substr(0, cursor)));
}

std::string Display::Leave() {
  const std::string out = MoveTo(PlaceAfter(shown_));
  const bool on_fresh_row = cursor_.row > 0 && cursor_.column == 0;
  return on_fresh_row ? out : out + '\n';
}

std::string Display::Erase() {
  return Concat(MoveTo({-(prompt_width_ / window_width_), cursor_.column}), '\r', kEraseBelow);
}

}  // namespace pwb::editor
