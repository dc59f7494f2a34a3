/* Switches the terminal's video attributes. */
#include "terminal.h"

/* In the order of set_attributes's parameters. */
static const attr_t kAttributes[kParameterCount] = {
    A_STANDOUT, A_UNDERLINE, A_REVERSE, A_BLINK, A_DIM, A_BOLD, A_INVIS, A_PROTECT, A_ALTCHARSET};

/* These stand in for one another, the best first. The rest are dropped where they are lacking. */
static const attr_t kHighlights[] = {A_STANDOUT, A_REVERSE, A_BOLD, A_UNDERLINE};

static const char* entering(attr_t attribute) {
  switch (attribute) {
    case A_STANDOUT: return enter_standout_mode;
    case A_UNDERLINE: return enter_underline_mode;
    case A_REVERSE: return enter_reverse_mode;
    case A_BLINK: return enter_blink_mode;
    case A_DIM: return enter_dim_mode;
    case A_BOLD: return enter_bold_mode;
    case A_INVIS: return enter_secure_mode;
    case A_PROTECT: return enter_protected_mode;
    default: return enter_alt_charset_mode;
  }
}

static attr_t stand_in_for(attr_t attribute) {
  attr_t best = A_NORMAL;
  bool is_highlight = false;
  for (int i = 0; i < COUNT_OF(kHighlights); ++i) {
    is_highlight = is_highlight || kHighlights[i] == attribute;
    if (best == A_NORMAL && entering(kHighlights[i]) != NULL) best = kHighlights[i];
  }
  return is_highlight ? best : A_NORMAL;
}

attr_t curses_available_attributes(attr_t wanted) {
  attr_t available = A_NORMAL;
  for (int i = 0; i < kParameterCount && wanted != A_NORMAL; ++i) {
    const attr_t attribute = kAttributes[i];
    if ((wanted & attribute) == 0) continue;
    available |= entering(attribute) != NULL ? attribute : stand_in_for(attribute);
  }
  return available;
}

static void set_all_at_once(attr_t attributes, PutByte put) {
  Value parameters[kParameterCount];
  for (int i = 0; i < kParameterCount; ++i) {
    parameters[i] = (Value){(attributes & kAttributes[i]) != 0, NULL};
  }
  Expansion expansion;
  tputs(curses_expand(&expansion, set_attributes, parameters), 1, put);
}

static void turn_on(attr_t attributes, PutByte put) {
  for (int i = 0; i < kParameterCount; ++i) {
    if ((attributes & kAttributes[i]) != 0) tputs(entering(kAttributes[i]), 1, put);
  }
}

static void turn_off(attr_t current, PutByte put) {
  /* Not every exit_attribute_mode leaves the alternate character set. */
  if ((current & A_ALTCHARSET) != 0) tputs(exit_alt_charset_mode, 1, put);
  if ((current & ~A_ALTCHARSET) == 0) return;
  if (exit_attribute_mode != NULL) {
    tputs(exit_attribute_mode, 1, put);
    return;
  }
  if ((current & A_UNDERLINE) != 0) tputs(exit_underline_mode, 1, put);
  if ((current & ~(A_UNDERLINE | A_ALTCHARSET)) != 0) tputs(exit_standout_mode, 1, put);
}

int vidputs(chtype attributes, int (*put)(int)) {
  if (cur_term == NULL) return ERR;
  const attr_t wanted = curses_available_attributes(attributes & A_ATTRIBUTES);
  const attr_t current = current_terminal()->attributes;
  if (wanted == current) return OK;
  if ((wanted ^ current) == A_ALTCHARSET) {
    tputs(wanted > current ? enter_alt_charset_mode : exit_alt_charset_mode, 1, put);
  } else if (wanted != A_NORMAL && set_attributes != NULL) {
    set_all_at_once(wanted, put);
  } else if ((current & ~wanted) == 0) {
    turn_on(wanted & ~current, put);
  } else {
    turn_off(current, put);
    turn_on(wanted, put);
  }
  current_terminal()->attributes = wanted;
  return OK;
}

int vidattr(chtype attributes) { return vidputs(attributes, putchar); }
