/* Copies windows and pads to the image that the terminal should show. */
#include "screen.h"

/* Copies a row's columns [from, to) to the screen at `at`, as far as they fit. */
static void copy_span(Row* row, int from, int to, Point at) {
  WINDOW* const wanted = curses_screen->wanted;
  const int count = lesser(to - from, wanted->width - at.x);
  if (at.y < wanted->height && count > 0) {
    memmove(wanted->rows[at.y].cells + at.x, row->cells + from, count * sizeof(chtype));
  }
  row->touched_from = row->touched_to = 0;
}

/* What was drawn through an ancestor is in the window's cells too. */
static void inherit_touches(WINDOW* window) {
  Point place = {0, 0};
  for (const WINDOW* inner = window; inner->parent != NULL; inner = inner->parent) {
    place = (Point){place.y + inner->place_in_parent.y, place.x + inner->place_in_parent.x};
    for (int y = 0; y < window->height; ++y) {
      const Row* const row = &inner->parent->rows[place.y + y];
      const int from = greater(row->touched_from - place.x, 0);
      const int to = lesser(row->touched_to - place.x, window->width);
      if (from < to) curses_touch(window, y, from, to);
    }
  }
}

static void pass_on_options(WINDOW* window) {
  WINDOW* const wanted = curses_screen->wanted;
  wanted->leaves_cursor = window->leaves_cursor;
  wanted->may_insert_rows = wanted->may_insert_rows || window->may_insert_rows;
  if (window->clears) curses_screen->shown->clears = true;
  window->clears = false;
  window->cursor_moved = false;
}

int wnoutrefresh(WINDOW* window) {
  if (window == NULL || curses_screen == NULL || window->is_pad) return ERR;
  if (window == curses_screen->shown) return clearok(window, true);
  inherit_touches(window);
  const Point origin = window->origin;
  for (int y = 0; y < window->height; ++y) {
    Row* const row = &window->rows[y];
    copy_span(row, row->touched_from, row->touched_to,
              (Point){origin.y + y, origin.x + row->touched_from});
  }
  wmove(curses_screen->wanted, lesser(origin.y + window->cursor.y, LINES - 1),
        lesser(origin.x + window->cursor.x, COLS - 1));
  pass_on_options(window);
  return OK;
}

int pnoutrefresh(WINDOW* pad, int pad_top, int pad_left, int top, int left, int bottom, int right) {
  if (pad == NULL || curses_screen == NULL || !pad->is_pad) return ERR;
  const Point from = {greater(pad_top, 0), greater(pad_left, 0)};
  const Point to = {greater(top, 0), greater(left, 0)};
  if (bottom < to.y || right < to.x || from.y >= pad->height || from.x >= pad->width) return ERR;
  const int height = lesser(bottom - to.y, pad->height - 1 - from.y) + 1;
  const int width = lesser(right - to.x, pad->width - 1 - from.x) + 1;
  if (to.y > LINES - height || to.x > COLS - width) return ERR;
  for (int i = 0; i < height; ++i) {
    copy_span(&pad->rows[from.y + i], from.x, from.x + width, (Point){to.y + i, to.x});
  }
  const Point cursor = {pad->cursor.y - from.y, pad->cursor.x - from.x};
  if (cursor.y >= 0 && cursor.y < height && cursor.x >= 0 && cursor.x < width) {
    wmove(curses_screen->wanted, to.y + cursor.y, to.x + cursor.x);
  }
  pass_on_options(pad);
  return OK;
}

int wrefresh(WINDOW* window) { return wnoutrefresh(window) == OK ? doupdate() : ERR; }

int prefresh(WINDOW* pad, int pad_top, int pad_left, int top, int left, int bottom, int right) {
  return pnoutrefresh(pad, pad_top, pad_left, top, left, bottom, right) == OK ? doupdate() : ERR;
}
