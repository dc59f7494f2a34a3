/* Clears, deletes and scrolls within a window. Cells are moved rather than rows' pointers, since
 * subwindows share them. */
#include "screen.h"

void curses_fill(chtype* cells, int count, chtype cell) {
  for (int i = 0; i < count; ++i) cells[i] = cell;
}

void curses_shift_cells(chtype* cells, int size, int count) {
  const int distance = abs(count);
  const int kept = size - distance;
  memmove(cells + (count < 0 ? distance : 0), cells + (count < 0 ? 0 : distance),
          kept * sizeof(chtype));
  curses_fill(cells + (count < 0 ? 0 : kept), distance, kBlank);
}

void curses_shift_rows(WINDOW* window, int top, int bottom, int count, chtype fill) {
  for (int i = 0; i <= bottom - top; ++i) {
    const int y = count > 0 ? top + i : bottom - i;
    chtype* const cells = window->rows[y].cells;
    if (count >= top - y && count <= bottom - y) {
      memmove(cells, window->rows[y + count].cells, window->width * sizeof(chtype));
    } else {
      curses_fill(cells, window->width, fill);
    }
    curses_touch(window, y, 0, window->width);
  }
}

static void clear_row_from(WINDOW* window, int y, int x) {
  curses_fill(window->rows[y].cells + x, window->width - x, kBlank);
  curses_touch(window, y, x, window->width);
}

int wclrtoeol(WINDOW* window) {
  if (window == NULL || window->cursor_stuck) return ERR;
  clear_row_from(window, window->cursor.y, window->cursor.x);
  return OK;
}

int wclrtobot(WINDOW* window) {
  if (window == NULL) return ERR;
  clear_row_from(window, window->cursor.y, window->cursor.x);
  for (int y = window->cursor.y + 1; y < window->height; ++y) clear_row_from(window, y, 0);
  return OK;
}

int werase(WINDOW* window) { return wmove(window, 0, 0) == OK ? wclrtobot(window) : ERR; }
int wclear(WINDOW* window) { return werase(window) == OK ? clearok(window, true) : ERR; }

int wdelch(WINDOW* window) {
  if (window == NULL) return ERR;
  const Point at = window->cursor;
  curses_shift_cells(window->rows[at.y].cells + at.x, window->width - at.x, 1);
  curses_touch(window, at.y, at.x, window->width);
  return OK;
}

static int shift_rows_from_cursor(WINDOW* window, int count) {
  if (window == NULL) return ERR;
  curses_shift_rows(window, window->cursor.y, window->height - 1, count, kBlank);
  return OK;
}

int wdeleteln(WINDOW* window) { return shift_rows_from_cursor(window, 1); }
int winsertln(WINDOW* window) { return shift_rows_from_cursor(window, -1); }

int wscrl(WINDOW* window, int count) {
  if (window == NULL || !window->scrolls) return ERR;
  if (count != 0)
    curses_shift_rows(window, window->region_top, window->region_bottom, count, kBlank);
  return OK;
}

int scroll(WINDOW* window) { return wscrl(window, 1); }
