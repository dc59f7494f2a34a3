/* The `%` language of parameterized capabilities: a stack machine whose program is the string.
 *
 * Descriptions come from files, so nothing here trusts them: an empty stack gives 0, a full one
 * drops the value, and arithmetic wraps. The program only moves forward, so it always ends. */
#include "terminal.h"

enum { kStackSize = 32, kMaxFieldWidth = 9999 };

typedef struct {
  const char* next;
  Value parameters[kParameterCount];
  bool incremented;
  bool pushes_implicitly; /* The format is termcap's kind, with no %p. */
  Value stack[kStackSize];
  int depth;
  int variables[kVariableCount];
  Expansion* result;
  size_t size; /* May pass the end of the result, which is then refused. */
} Machine;

/* What follows a `%`: printf's flags, width and precision, then the operator. */
typedef struct {
  char flags[8];
  int width;
  int precision; /* -1 if there is none. */
  char name;
} Operator;

static char take_char(const char** next) { return (char)(**next == '\0' ? '\0' : *(*next)++); }

static unsigned take_digits(const char** next) {
  unsigned value = 0;
  while (isdigit((unsigned char)**next)) value = value * 10 + (unsigned)(take_char(next) - '0');
  return value;
}

static int take_width(const char** next) {
  const unsigned width = take_digits(next);
  return width > kMaxFieldWidth ? kMaxFieldWidth : (int)width;
}

static Operator take_operator(const char** next) {
  Operator op = {.precision = -1};
  /* `-` and `+` are operators, unless a colon marks them as flags. */
  const bool has_colon = **next == ':';
  if (has_colon) ++*next;
  const size_t flag_count = strspn(*next, has_colon ? "-+# 0" : "# 0");
  memcpy(op.flags, *next, flag_count < sizeof op.flags ? flag_count : sizeof op.flags - 1);
  *next += flag_count;
  op.width = take_width(next);
  if (**next == '.') {
    ++*next;
    op.precision = take_width(next);
  }
  op.name = take_char(next);
  return op;
}

/* How many parameters `format` takes. Sets `is_string` for those that are strings. */
static int count_parameters(const char* format, bool is_string[kParameterCount]) {
  int highest = 0;
  int just_pushed = 0;
  int printed = 0;
  while ((format = strchr(format, '%')) != NULL) {
    ++format;
    const char name = take_operator(&format).name;
    if (just_pushed > 0 && (name == 's' || name == 'l')) is_string[just_pushed - 1] = true;
    just_pushed = name == 'p' && *format >= '1' && *format <= '9' ? *format - '0' : 0;
    highest = greater(highest, just_pushed);
    if (name != '\0' && strchr("cdoxX", name) != NULL) ++printed;
    if (name == '\'') take_char(&format);
  }
  return highest > 0 ? highest : lesser(printed, 2);
}

static void push(Machine* machine, Value value) {
  if (machine->depth < kStackSize) machine->stack[machine->depth++] = value;
}

static void push_number(Machine* machine, int number) { push(machine, (Value){number, NULL}); }

static Value pop(Machine* machine) {
  return machine->depth > 0 ? machine->stack[--machine->depth] : (Value){0, NULL};
}

static const char* pop_string(Machine* machine) {
  const char* const string = pop(machine).string;
  return string == NULL ? "" : string;
}

static void emit(Machine* machine, char c) {
  if (machine->size < sizeof machine->result->text) machine->result->text[machine->size++] = c;
}

static void emit_formatted(Machine* machine, Operator op) {
  if (machine->size >= sizeof machine->result->text) return;
  char* const out = machine->result->text + machine->size;
  const size_t room = sizeof machine->result->text - machine->size;
  char format[sizeof op.flags + sizeof "%*.*d"];
  snprintf(format, sizeof format, "%%%s*.*%c", op.flags, op.name);
  machine->size += op.name == 's'
                       ? snprintf(out, room, format, op.width, op.precision, pop_string(machine))
                       : snprintf(out, room, format, op.width, op.precision, pop(machine).number);
}

/* A NUL would end the string; terminals ignore the eighth bit. */
static void emit_character(Machine* machine) {
  const char c = (char)pop(machine).number;
  emit(machine, (char)(c == '\0' ? '\200' : c));
}

static long long calculate(char name, long long a, long long b) {
  switch (name) {
    case '+': return a + b;
    case '-': return a - b;
    case '*': return a * b;
    case '/': return b == 0 ? 0 : a / b;
    case 'm': return b == 0 ? 0 : a % b;
    case '&': return a & b;
    case '|': return a | b;
    case '^': return a ^ b;
    case '=': return a == b;
    case '<': return a < b;
    case '>': return a > b;
    case 'A': return a != 0 && b != 0;
    default: return a != 0 || b != 0;
  }
}

static void apply_binary(Machine* machine, char name) {
  const int right = pop(machine).number;
  const int left = pop(machine).number;
  push_number(machine, (int)calculate(name, left, right));
}

static void access_variable(Machine* machine, bool store) {
  const char name = take_char(&machine->next);
  int* variable = NULL;
  if (name >= 'a' && name <= 'z') variable = &machine->variables[name - 'a'];
  if (name >= 'A' && name <= 'Z' && cur_term != NULL) {
    variable = &current_terminal()->variables[name - 'A'];
  }
  if (variable == NULL) return;
  if (store) {
    *variable = pop(machine).number;
  } else {
    push_number(machine, *variable);
  }
}

static void push_parameter(Machine* machine) {
  const char digit = take_char(&machine->next);
  if (digit >= '1' && digit <= '9') push(machine, machine->parameters[digit - '1']);
}

static void push_constant(Machine* machine, bool is_character) {
  push_number(machine, is_character ? (unsigned char)take_char(&machine->next)
                                    : (int)take_digits(&machine->next));
  take_char(&machine->next); /* The closing quote or brace. */
}

/* In a format with no %p, ncurses's %i leaves the second parameter on top. So does ours. */
static void increment_parameters(Machine* machine) {
  if (machine->incremented) return;
  machine->incremented = true;
  for (int i = 0; i < 2; ++i) {
    machine->parameters[i].number = (int)calculate('+', machine->parameters[i].number, 1);
    if (machine->pushes_implicitly) machine->stack[i] = machine->parameters[i];
  }
}

/* Skips past the `%;` that closes the current conditional, or its next `%e` if that is wanted. */
static void skip_branch(Machine* machine, bool stop_at_else) {
  int depth = 0;
  while (*machine->next != '\0') {
    if (take_char(&machine->next) != '%') continue;
    const char name = take_char(&machine->next);
    if (name == '?') ++depth;
    if (name == ';' && depth-- == 0) return;
    if (name == 'e' && depth == 0 && stop_at_else) return;
  }
}

static void execute(Machine* machine, Operator op) {
  switch (op.name) {
    case '%': emit(machine, '%'); break;
    case 'c': emit_character(machine); break;
    case 'd':
    case 'o':
    case 'x':
    case 'X':
    case 's': emit_formatted(machine, op); break;
    case 'p': push_parameter(machine); break;
    case 'P':
    case 'g': access_variable(machine, op.name == 'P'); break;
    case '\'':
    case '{': push_constant(machine, op.name == '\''); break;
    case 'l': push_number(machine, (int)strlen(pop_string(machine))); break;
    case '!': push_number(machine, pop(machine).number == 0); break;
    case '~': push_number(machine, ~pop(machine).number); break;
    case 'i': increment_parameters(machine); break;
    case 't':
      if (pop(machine).number == 0) skip_branch(machine, true);
      break;
    case 'e': skip_branch(machine, false); break;
    default:
      if (op.name != '\0' && strchr("+-*/m&|^=<>AO", op.name) != NULL) {
        apply_binary(machine, op.name);
      }
  }
}

char* curses_expand(Expansion* result, const char* format,
                    const Value parameters[kParameterCount]) {
  if (format == NULL) return NULL;
  Machine machine = {.next = format, .result = result};
  memcpy(machine.parameters, parameters, sizeof machine.parameters);
  machine.pushes_implicitly = strstr(format, "%p") == NULL;
  if (machine.pushes_implicitly) {
    bool is_string[kParameterCount] = {false};
    for (int i = count_parameters(format, is_string); i > 0; --i) {
      push(&machine, parameters[i - 1]);
    }
  }
  while (*machine.next != '\0') {
    const char c = take_char(&machine.next);
    if (c == '%') {
      execute(&machine, take_operator(&machine.next));
    } else {
      emit(&machine, c);
    }
  }
  if (machine.size >= sizeof result->text) return NULL;
  result->text[machine.size] = '\0';
  return result->text;
}

const char* curses_with(const char* format, int first, int second) {
  static Expansion result;
  const Value parameters[kParameterCount] = {{first, NULL}, {second, NULL}};
  return curses_expand(&result, format, parameters);
}

static char* expand_arguments(const char* format, va_list arguments, bool numbers_are_long) {
  static Expansion result;
  if (format == NULL) return NULL;
  bool is_string[kParameterCount] = {false};
  Value parameters[kParameterCount] = {{0, NULL}};
  const int count = count_parameters(format, is_string);
  for (int i = 0; i < count; ++i) {
    if (is_string[i]) {
      parameters[i].string = va_arg(arguments, const char*);
    } else {
      parameters[i].number =
          numbers_are_long ? (int)va_arg(arguments, long) : va_arg(arguments, int);
    }
  }
  return curses_expand(&result, format, parameters);
}

char* tparm(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char* const text = expand_arguments(format, arguments, true);
  va_end(arguments);
  return text;
}

char* tiparm(const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char* const text = expand_arguments(format, arguments, false);
  va_end(arguments);
  return text;
}
