/* Moves the cursor in the fewest bytes.
 *
 * A route is a jump to a known place (or none), a vertical leg and a horizontal leg. Each possible
 * jump is priced with the cheapest legs from there. */
#include "terminal.h"

typedef struct {
  Command jump;
  Command vertical;
  Command horizontal;
  int retype_from; /* The column from which text is written again as the horizontal leg, or -1. */
  int cost;
} Route;

static const Command kStay = {.cost = 0};

/* A line feed also returns the carriage while the driver translates it. */
static const char* step_down(void) {
  const tcflag_t translates = OPOST | ONLCR;
  const bool translated = (current_terminal()->program_mode.c_oflag & translates) == translates;
  return translated && cursor_down != NULL && cursor_down[0] == '\n' ? NULL : cursor_down;
}

static Command vertical_leg(int from, int to) {
  if (from == to) return kStay;
  return curses_cheaper(from < to ? curses_counted(step_down(), parm_down_cursor, to - from)
                                  : curses_counted(cursor_up, parm_up_cursor, from - to),
                        curses_parameterized(row_address, to, 0));
}

static Command horizontal_leg(int from, int to) {
  if (from == to) return kStay;
  return curses_cheaper(from < to ? curses_counted(cursor_right, parm_right_cursor, to - from)
                                  : curses_counted(cursor_left, parm_left_cursor, from - to),
                        curses_parameterized(column_address, to, 0));
}

/* Whether writing these cells with the present attributes would leave them as they are. */
static bool can_retype(const chtype* shown, int from, int to) {
  const attr_t attributes = current_terminal()->attributes;
  if (shown == NULL || from >= to || (attributes & A_ALTCHARSET) != 0) return false;
  for (int x = from; x < to; ++x) {
    if ((shown[x] & A_ATTRIBUTES) != attributes) return false;
  }
  return true;
}

/* Replaces `best` if the route that starts with `jump`, which lands at `from`, is cheaper. */
static void consider(Route* best, Command jump, Point from, Point to, const chtype* shown) {
  if (jump.cost >= best->cost) return;
  Route route = {.jump = jump, .vertical = vertical_leg(from.y, to.y), .retype_from = -1};
  if (jump.cost + route.vertical.cost >= best->cost) return;
  route.horizontal = horizontal_leg(from.x, to.x);
  if (to.x - from.x <= route.horizontal.cost && can_retype(shown, from.x, to.x)) {
    route.retype_from = from.x;
    route.horizontal = (Command){.cost = to.x - from.x};
  }
  route.cost = jump.cost + route.vertical.cost + route.horizontal.cost;
  if (route.cost < best->cost) *best = route;
}

bool curses_move_cursor(Point from, Point to, const chtype* shown) {
  Route best = {.cost = kImpossible};
  consider(&best, curses_parameterized(cursor_address, to.y, to.x), to, to, shown);
  if (from.y >= 0 && from.x >= 0) consider(&best, kStay, from, to, shown);
  if (from.y >= 0)
    consider(&best, curses_repeated(carriage_return, 1), (Point){from.y, 0}, to, shown);
  consider(&best, curses_repeated(cursor_home, 1), (Point){0, 0}, to, shown);
  consider(&best, curses_repeated(cursor_to_ll, 1), (Point){lines - 1, 0}, to, shown);
  if (best.cost == kImpossible) return false;
  curses_run(best.jump);
  curses_run(best.vertical);
  curses_run(best.horizontal);
  for (int x = best.retype_from; x >= 0 && x < to.x; ++x) {
    curses_put_byte((int)(shown[x] & A_CHARTEXT));
  }
  return true;
}
