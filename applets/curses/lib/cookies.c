/* Paints rows on terminals with the "magic cookie" glitch.
 *
 * On these, a change of attribute is a marker that takes up columns, looks blank, and governs the
 * screen up to the next marker. So a row is always written whole, with standout as the one
 * highlight. A marker takes the place of blanks beside the change where there are any, and
 * otherwise pushes the rest of the row to the right. */
#include "screen.h"

enum { kBeginMarker = 1, kEndMarker = 2, kRestOfMarker = 3 };

/* What each column gets: a byte of text, or one of the above. */
typedef struct {
  unsigned char items[kMaxScreenSide];
  int size;
  int capacity;
  bool highlighted;
  int found_column;
} Layout;

static bool is_highlighted(chtype cell) {
  return (cell & A_ATTRIBUTES & ~A_ALTCHARSET) != 0 && enter_standout_mode != NULL &&
         exit_standout_mode != NULL;
}

static void add_marker(Layout* layout) {
  layout->highlighted = !layout->highlighted;
  layout->items[layout->size++] = layout->highlighted ? kBeginMarker : kEndMarker;
  for (int i = 1; i < magic_cookie_glitch; ++i) layout->items[layout->size++] = kRestOfMarker;
}

/* Columns that text may not use, were it highlighted so. */
static int reserve(bool highlighted) { return highlighted ? magic_cookie_glitch : 0; }

static Layout lay_out(int y, int sought_x) {
  const chtype* const cells = curses_screen->wanted->rows[y].cells;
  Layout layout = {.capacity = columns - (auto_right_margin && y == lines - 1),
                   .found_column = columns - 1};
  int blanks_owed = 0; /* That the last marker may still take the place of. */
  for (int x = 0; x < columns; ++x) {
    const bool highlighted = is_highlighted(cells[x]);
    if (highlighted != layout.highlighted) {
      blanks_owed = magic_cookie_glitch;
      while (highlighted && blanks_owed > 0 && layout.size > 0 &&
             layout.items[layout.size - 1] == kBlank) {
        --layout.size;
        --blanks_owed;
      }
      if (magic_cookie_glitch > layout.capacity - layout.size - reserve(highlighted)) break;
      add_marker(&layout);
    }
    if (x == sought_x) layout.found_column = lesser(layout.size, columns - 1);
    if (cells[x] == kBlank && blanks_owed > 0) {
      --blanks_owed;
      continue;
    }
    blanks_owed = 0;
    if (layout.size >= layout.capacity - reserve(highlighted)) break;
    layout.items[layout.size++] = (unsigned char)(cells[x] & A_CHARTEXT);
  }
  if (layout.highlighted) add_marker(&layout);
  while (layout.size < layout.capacity) layout.items[layout.size++] = kBlank;
  return layout;
}

void curses_paint_cookie_row(int y) {
  Layout layout = lay_out(y, 0);
  curses_go_to(y, 0);
  curses_send(clr_eol);
  while (clr_eol != NULL && layout.size > 0 && layout.items[layout.size - 1] == kBlank) {
    --layout.size;
  }
  for (int x = 0; x < layout.size; ++x) {
    switch (layout.items[x]) {
      case kBeginMarker: curses_send(enter_standout_mode); break;
      case kEndMarker: curses_send(exit_standout_mode); break;
      case kRestOfMarker: break;
      default: curses_put_byte(layout.items[x]);
    }
  }
  SCREEN* const screen = curses_screen;
  screen->cursor = layout.size < columns ? (Point){y, layout.size} : (Point){-1, -1};
  memcpy(screen->shown->rows[y].cells, screen->wanted->rows[y].cells, columns * sizeof(chtype));
}

int curses_cookie_column(int y, int x) { return lay_out(y, x).found_column; }
