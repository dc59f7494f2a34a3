/* Making, placing and copying windows, and their options. */
#include "screen.h"

enum { kMaxWindowSide = 32767 };

static bool is_side(int size) { return size > 0 && size <= kMaxWindowSide; }
static bool is_offset(int offset) { return offset >= 0 && offset <= kMaxWindowSide; }

/* Its rows have no cells yet. */
static WINDOW* new_frame(SCREEN* screen, int height, int width, Point origin) {
  if (screen == NULL || !is_side(height) || !is_side(width)) return NULL;
  WINDOW* const window = malloc(sizeof(WINDOW));
  Row* const rows = calloc(height, sizeof(Row));
  if (window == NULL || rows == NULL) {
    free(window);
    free(rows);
    return NULL;
  }
  *window = (WINDOW){.rows = rows,
                     .height = height,
                     .width = width,
                     .origin = origin,
                     .region_bottom = height - 1,
                     .delay = -1,
                     .screen = screen,
                     .next = screen->windows};
  if (window->next != NULL) window->next->previous = window;
  screen->windows = window;
  touchwin(window);
  return window;
}

void curses_free_window(WINDOW* window) {
  *(window->previous != NULL ? &window->previous->next : &window->screen->windows) = window->next;
  if (window->next != NULL) window->next->previous = window->previous;
  free(window->storage);
  free(window->rows);
  free(window);
}

static WINDOW* new_blank_window(int height, int width, Point origin) {
  WINDOW* const window = new_frame(curses_screen, height, width, origin);
  if (window == NULL) return NULL;
  window->storage = calloc((size_t)height * width, sizeof(chtype));
  if (window->storage == NULL) {
    curses_free_window(window);
    return NULL;
  }
  for (int y = 0; y < height; ++y) window->rows[y].cells = window->storage + (size_t)y * width;
  werase(window);
  return window;
}

WINDOW* newwin(int height, int width, int top, int left) {
  if (!is_offset(top) || !is_offset(left)) return NULL;
  return new_blank_window(height == 0 ? LINES - top : height, width == 0 ? COLS - left : width,
                          (Point){top, left});
}

WINDOW* newpad(int height, int width) {
  WINDOW* const pad = new_blank_window(height, width, (Point){0, 0});
  if (pad != NULL) pad->is_pad = true;
  return pad;
}

WINDOW* derwin(WINDOW* parent, int height, int width, int top, int left) {
  if (parent == NULL || !is_offset(top) || !is_offset(left)) return NULL;
  if (height == 0) height = parent->height - top;
  if (width == 0) width = parent->width - left;
  if (height > parent->height - top || width > parent->width - left) return NULL;
  const Point origin = {parent->origin.y + top, parent->origin.x + left};
  WINDOW* const window = new_frame(parent->screen, height, width, origin);
  if (window == NULL) return NULL;
  for (int y = 0; y < height; ++y) window->rows[y].cells = parent->rows[top + y].cells + left;
  window->attributes = parent->attributes;
  window->is_pad = parent->is_pad;
  window->parent = parent;
  window->place_in_parent = (Point){top, left};
  ++parent->child_count;
  return window;
}

WINDOW* subwin(WINDOW* parent, int height, int width, int top, int left) {
  if (parent == NULL || top < 0 || left < 0) return NULL;
  return derwin(parent, height, width, top - parent->origin.y, left - parent->origin.x);
}

int delwin(WINDOW* window) {
  if (window == NULL || window->child_count > 0 || window == window->screen->shown) return ERR;
  if (window->parent != NULL) {
    --window->parent->child_count;
    touchwin(window->parent);
  }
  if (window == window->screen->standard) window->screen->standard = NULL;
  if (window == stdscr) stdscr = NULL;
  curses_free_window(window);
  return OK;
}

int mvwin(WINDOW* window, int top, int left) {
  if (window == NULL || window->is_pad || top < 0 || left < 0) return ERR;
  if (top > LINES - window->height || left > COLS - window->width) return ERR;
  window->origin = (Point){top, left};
  return touchwin(window);
}

void curses_touch(WINDOW* window, int y, int from, int to) {
  Row* const row = &window->rows[y];
  row->touched_from = row->touched_to == 0 ? from : lesser(row->touched_from, from);
  row->touched_to = greater(row->touched_to, to);
}

int touchwin(WINDOW* window) {
  if (window == NULL) return ERR;
  for (int y = 0; y < window->height; ++y) curses_touch(window, y, 0, window->width);
  return OK;
}

/* Copies the part where the two windows overlap on the screen. */
static int copy_overlap(const WINDOW* from, WINDOW* to, bool with_blanks) {
  if (from == NULL || to == NULL) return ERR;
  const int down = from->origin.y - to->origin.y;
  const int across = from->origin.x - to->origin.x;
  const Point first = {greater(down, 0), greater(across, 0)};
  const Point end = {lesser(down + from->height, to->height),
                     lesser(across + from->width, to->width)};
  if (first.y >= end.y || first.x >= end.x) return ERR;
  for (int y = first.y; y < end.y; ++y) {
    for (int x = first.x; x < end.x; ++x) {
      const chtype cell = from->rows[y - down].cells[x - across];
      if (with_blanks || (cell & A_CHARTEXT) != kBlank) to->rows[y].cells[x] = cell;
    }
    curses_touch(to, y, first.x, end.x);
  }
  return OK;
}

int overlay(const WINDOW* from, WINDOW* to) { return copy_overlap(from, to, false); }
int overwrite(const WINDOW* from, WINDOW* to) { return copy_overlap(from, to, true); }

int getcury(const WINDOW* window) { return window != NULL ? window->cursor.y : ERR; }
int getcurx(const WINDOW* window) { return window != NULL ? window->cursor.x : ERR; }
int getbegy(const WINDOW* window) { return window != NULL ? window->origin.y : ERR; }
int getbegx(const WINDOW* window) { return window != NULL ? window->origin.x : ERR; }
int getmaxy(const WINDOW* window) { return window != NULL ? window->height : ERR; }
int getmaxx(const WINDOW* window) { return window != NULL ? window->width : ERR; }

int clearok(WINDOW* window, bool on) {
  if (window == NULL) return ERR;
  window->clears = on;
  return OK;
}

int idlok(WINDOW* window, bool on) {
  if (window == NULL) return ERR;
  window->may_insert_rows = on;
  return OK;
}

int leaveok(WINDOW* window, bool on) {
  if (window == NULL) return ERR;
  window->leaves_cursor = on;
  return OK;
}

int scrollok(WINDOW* window, bool on) {
  if (window == NULL) return ERR;
  window->scrolls = on;
  return OK;
}

int wsetscrreg(WINDOW* window, int top, int bottom) {
  if (window == NULL || top < 0 || top >= bottom || bottom >= window->height) return ERR;
  window->region_top = top;
  window->region_bottom = bottom;
  return OK;
}
