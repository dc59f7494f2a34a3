// Compiles statements, rules and functions, in one walk over the tree.
//
// BEGIN, the rules and END each run to a halt. BEGINFILE, ENDFILE and the functions each run to a
// return. A condition compiles to jumps, never to a value that is then tested, and a loop has its
// test at the bottom, so that a round takes one jump.
#include "applets/awk/compile/compiler.h"

#include <algorithm>

#include "applets/awk/compile/expression_compiler.h"
#include "applets/awk/compile/printing.h"
#include "applets/awk/syntax/nesting.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/check.h"

namespace pwb::awk {
namespace {

// Whether the rule's first instruction tests $0 against a regex, and skips the rule if that fails.
bool StartsWithRegex(const Rule& rule) {
  if (rule.pattern == nullptr || rule.range_end != nullptr) return false;
  const Node* first = rule.pattern;
  while (first->kind == Kind::kAnd) first = first->children[0];
  return first->kind == Kind::kRegex;
}

// What SkipRecords relies on. Each rule starts with a RecordMatches that jumps, when it fails, to
// the start of the next rule, and the last one to the SkipRecords. So a record that fails them all
// runs nothing else.
bool IsChainOfRegexTests(const Program& program, size_t skip) {
  size_t at = program.PlaceOf(*program.code[skip].target);
  while (at < skip) {
    const Instruction& test = program.code[at];
    if (test.op != Op::kRecordMatches || test.jumps_if) return false;
    const size_t next = program.PlaceOf(*test.target);
    if (next <= at) return false;
    at = next;
  }
  return at == skip;
}

// Whether a loop's body always leaves it, as in `for (k in a) break`, which picks one key.
bool LeavesAtOnce(Node* const& body) {
  using Statements = std::span<Node* const>;
  const bool is_block = body->kind == Kind::kBlock;
  for (const Node* const statement : is_block ? Statements(body->children) : Statements(&body, 1)) {
    switch (statement->kind) {
      case Kind::kBreak:
      case Kind::kNext:
      case Kind::kExit:
      case Kind::kReturn: return true;
      case Kind::kContinue:  // Which the next three may hold.
      case Kind::kBlock:
      case Kind::kIf:
      case Kind::kSwitch: return false;
      default: break;
    }
  }
  return false;
}

// Whether each mention of FI is `$FI[name]` or `name in FI`, and SYMTAB gives no other way to it.
bool OnlyReadsColumns(const Ast& ast, const Program& program) {
  const auto is_table = [](const Node& node) {
    return node.kind == Kind::kVariable && node.index == kFI;
  };
  const auto is_reading = [&](const Node& node) {
    return IsColumn(node) || (node.kind == Kind::kIn && is_table(node[0]));
  };
  return std::ranges::count_if(ast.nodes, is_table) ==
             std::ranges::count_if(ast.nodes, is_reading) &&
         std::ranges::none_of(program.variables, &Variable::may_be_table);
}

class Compiler {
 public:
  Compiler(const Ast& ast, Program& program, const Settings& settings)
      : ast_(ast),
        program_(program),
        settings_(settings),
        out_(program, settings),
        expressions_(out_, settings) {}

  void Run() {
    next_record_ = out_.NewLabel();
    for (const Function& function : ast_.functions) {
      program_.function_numbers[function.name] = program_.functions.size();
      program_.functions.push_back({function.name, out_.NewLabel(), function.first_variable,
                                    static_cast<uint32_t>(function.parameters.size())});
    }
    program_.begin = CompileActions(ast_.begin);
    if (!ast_.rules.empty() || !ast_.end.empty() || !ast_.begin_file.empty() ||
        !ast_.end_file.empty())
      program_.rules = CompileRules();
    program_.end = CompileActions(ast_.end);
    program_.begin_file = CompileFileActions(ast_.begin_file, Part::kBeginFile);
    program_.end_file = CompileFileActions(ast_.end_file, Part::kEndFile);
    for (size_t i = 0; i < ast_.functions.size(); ++i)
      CompileRoutine(program_.functions[i], {&ast_.functions[i].body, 1}, Part::kFunction);
  }

 private:
  enum class Part : uint8_t { kBeginOrEnd, kRules, kBeginFile, kEndFile, kFunction };

  Label CompileActions(const std::vector<Node*>& actions) {
    part_ = Part::kBeginOrEnd;
    const Label entry = out_.Here();
    for (const Node* const action : actions) CompileStatement(*action);
    out_.Emit({.op = Op::kHalt});
    return entry;
  }

  std::optional<Routine> CompileFileActions(const std::vector<Node*>& actions, Part part) {
    if (actions.empty()) return std::nullopt;
    const Routine routine{"", out_.NewLabel()};
    CompileRoutine(routine, actions, part);
    return routine;
  }

  void CompileRoutine(const Routine& routine, std::span<Node* const> blocks, Part part) {
    part_ = part;
    const ScopedValue current(routine_, &routine);
    out_.Place(routine.entry);
    for (const Node* const block : blocks) CompileStatement(*block);
    EmitReturn(out_.Unset());
  }

  // The loop is entered at its bottom, where the next record is read.
  Label CompileRules() {
    part_ = Part::kRules;
    const Label top = out_.Here();
    if (program_.variables[kRT].is_mentioned) out_.Emit({.op = Op::kNoteTerminator});
    const Label first_rule = out_.Here();
    for (const Rule& rule : ast_.rules) CompileRule(rule);
    out_.Place(next_record_);
    out_.ResumeProbe();
    if (settings_.fast_paths && !settings_.profiles &&
        std::ranges::all_of(ast_.rules, StartsWithRegex)) {
      out_.Emit({.op = Op::kSkipRecords, .target = first_rule});
      PWB_CHECK(IsChainOfRegexTests(program_, program_.code.size() - 1));
    }
    out_.Emit({.op = Op::kNextRecord, .target = top});
    out_.Emit({.op = Op::kHalt});
    return next_record_;
  }

  void CompileRule(const Rule& rule) {
    const Label done = out_.NewLabel();
    const auto probe = out_.Probe(rule.pattern != nullptr ? rule.pattern->start : SourceLocation());
    if (rule.range_end != nullptr) {
      const Register inside = out_.NewVariable();
      const Label started = out_.NewLabel();
      out_.Emit({.op = Op::kIsTrue, .b = inside, .target = started});
      expressions_.Branch(*rule.pattern, false, done);
      out_.Place(started);
      const auto set_inside = [&](double value) {
        out_.Emit({.op = Op::kMove, .a = inside, .b = out_.Number(value)});
      };
      out_.IfElse([&](Label goes_on) { expressions_.Branch(*rule.range_end, false, goes_on); },
                  [&] { set_inside(0); }, [&] { set_inside(1); });
    } else if (rule.pattern != nullptr) {
      expressions_.Branch(*rule.pattern, false, done);
    }
    CompileStatement(*rule.action);
    out_.Place(done);
  }

  void CompileStatement(const Node& node) {
    CheckNesting(node.location, "statements");
    const auto located = out_.At(node.location);
    const auto scope = out_.Scope();
    const auto probe = out_.Probe(node.start);
    switch (node.kind) {
      case Kind::kBlock:
        for (const Node* const statement : node.children) CompileStatement(*statement);
        return;
      case Kind::kPrint:
      case Kind::kPrintf: return CompilePrint(node, out_, expressions_, settings_);
      case Kind::kIf: return CompileIf(node);
      case Kind::kFor: return CompileFor(node);
      case Kind::kDo: return CompileDo(node);
      case Kind::kForIn: return CompileForIn(node);
      case Kind::kSwitch: return CompileSwitch(node);
      case Kind::kDelete: return CompileDelete(node);
      case Kind::kBreak: return JumpOut(node, break_, "break is outside a loop or switch");
      case Kind::kContinue: return JumpOut(node, continue_, "continue is outside a loop");
      case Kind::kNext:
      case Kind::kNextFile: return CompileNext(node);
      case Kind::kExit: return CompileExit(node);
      case Kind::kReturn:
        if (part_ != Part::kFunction)
          throw node.location.SyntaxError("return is outside a function");
        return CompileReturn(node.children[0]);
      default: return expressions_.Execute(node);  // Every other kind is an expression.
    }
  }

  void CompileIf(const Node& node) {
    const auto skip = [&](Label label) { expressions_.Branch(node[0], false, label); };
    if (node.children[2] != nullptr)
      return out_.IfElse(
          skip, [&] { CompileStatement(node[1]); }, [&] { CompileStatement(node[2]); });
    const Label done = out_.NewLabel();
    skip(done);
    CompileStatement(node[1]);
    out_.Place(done);
  }

  // Returns the top of the body. What follows is where `continue` goes.
  Label CompileLoopBody(const Node& body, Label done) {
    const ScopedValue breaking(break_, done);
    const ScopedValue continuing(continue_, out_.NewLabel());
    const Label top = out_.Here();
    CompileStatement(body);
    out_.Place(*continue_);
    out_.ResumeProbe();
    return top;
  }

  // The condition is compiled twice, so that each round takes one jump.
  void CompileFor(const Node& node) {
    const Node* const condition = node.children[1];
    const Node* const step = node.children[2];
    const Label done = out_.NewLabel();
    if (node.children[0] != nullptr) CompileStatement(node[0]);
    if (condition != nullptr) expressions_.Branch(*condition, false, done);
    const Label top = CompileLoopBody(node[3], done);
    if (step == nullptr || condition == nullptr ||
        !expressions_.TryStepAndBranch(*step, *condition, top)) {
      if (step != nullptr) CompileStatement(*step);
      if (condition != nullptr) expressions_.Branch(*condition, true, top);
      if (condition == nullptr) out_.Jump(top);
    }
    out_.Place(done);
  }

  void CompileDo(const Node& node) {
    const Label done = out_.NewLabel();
    expressions_.Branch(node[1], true, CompileLoopBody(node[0], done));
    out_.Place(done);
  }

  void CompileForIn(const Node& node) {
    const Register keys = out_.NewTemporary();
    out_.NewTemporary();  // The position in them.
    expressions_.EmitIfTable(Op::kReadAllSymbols, node[1]);
    out_.Emit({.op = Op::kListKeys,
               .a = keys,
               .b = expressions_.EvaluateArray(node[1]),
               .extra = settings_.fast_paths && LeavesAtOnce(node.children[2]) ? 1U : 0U});
    const Register variable = expressions_.PlainVariable(node[0]);
    const Register key = variable ? variable : out_.NewTemporary();
    const Label done = out_.NewLabel();
    const Label bottom = out_.NewLabel();
    out_.Jump(bottom);
    const Label top = out_.Here();
    if (!variable) expressions_.Assign(node[0], key);
    CompileLoopBody(node[2], done);
    out_.Place(bottom);
    out_.Emit({.op = Op::kNextKey, .a = key, .b = keys, .target = top});
    out_.Place(done);
    out_.Emit({.op = Op::kMove, .a = keys, .b = out_.Unset()});
  }

  void CompileSwitch(const Node& node) {
    const std::span cases = std::span(node.children).subspan(1);
    const ScopedValue breaking(break_, out_.NewLabel());
    const Register subject = expressions_.EvaluateInto(node[0], out_.NewTemporary());
    std::vector<Label> bodies;
    std::optional<Label> otherwise;
    for (const Node* const one : cases) {
      bodies.push_back(out_.NewLabel());
      if (one->children[0] != nullptr) {
        expressions_.BranchIfCase(subject, (*one)[0], bodies.back());
      } else {
        if (otherwise) throw one->location.SyntaxError("switch has two defaults");
        otherwise = bodies.back();
      }
    }
    out_.Jump(otherwise.value_or(*break_));
    for (size_t i = 0; i < cases.size(); ++i) {
      out_.Place(bodies[i]);
      CompileStatement((*cases[i])[1]);
    }
    out_.Place(*break_);
  }

  void CompileDelete(const Node& node) {
    const bool all = node.children[1] == nullptr;
    expressions_.EmitIfTable(Op::kProtectSymbols, node[0]);
    out_.Emit({.op = all ? Op::kDeleteAll : Op::kDelete,
               .b = expressions_.EvaluateArray(node[0]),
               .c = all ? Register() : expressions_.EvaluateSubscript(node[1])});
  }

  void JumpOut(const Node& node, std::optional<Label> target, const char* complaint) {
    if (!target) throw node.location.SyntaxError(complaint);
    out_.Jump(*target);
  }

  void CompileNext(const Node& node) {
    const bool skips_file = node.kind == Kind::kNextFile;
    if (part_ == Part::kBeginFile && skips_file) return EmitReturn(out_.Number(1));
    if (part_ == Part::kRules && !skips_file) return out_.Jump(next_record_);
    if (part_ != Part::kRules && part_ != Part::kFunction)
      throw node.location.SyntaxError(skips_file ? "nextfile is outside the rules for records"
                                                 : "next is outside the rules for records");
    out_.Emit({.op = skips_file ? Op::kNextFile : Op::kNext, .target = next_record_});
  }

  void CompileExit(const Node& node) {
    const bool has_status = node.children[0] != nullptr;
    out_.Emit({.op = Op::kExit, .b = has_status ? expressions_.Evaluate(node[0]) : Register()});
  }

  void CompileReturn(const Node* value) {
    const auto scope = out_.Scope();
    for (; value != nullptr && value->kind == Kind::kConditional; value = value->children[2]) {
      const Label otherwise = out_.NewLabel();
      expressions_.Branch((*value)[0], false, otherwise);
      EmitReturn(expressions_.Evaluate((*value)[1]));
      out_.Place(otherwise);
    }
    EmitReturn(value != nullptr ? expressions_.Evaluate(*value) : out_.Unset());
  }

  void EmitReturn(Register value) {
    out_.Emit({.op = Op::kReturn,
               .b = Register::Fixed(routine_->first_parameter),
               .c = value,
               .extra = routine_->parameter_count});
  }

  const Ast& ast_;
  Program& program_;
  const Settings& settings_;
  Emitter out_;
  ExpressionCompiler expressions_;
  Part part_ = Part::kBeginOrEnd;
  const Routine* routine_ = nullptr;
  Label next_record_{};
  std::optional<Label> break_;
  std::optional<Label> continue_;
};

}  // namespace

Program Compile(Ast& ast, const Settings& settings) {
  return CompileResolved(ast, Resolve(ast, settings), settings);
}

Program CompileResolved(const Ast& ast, std::vector<Variable> variables, const Settings& settings) {
  Program program;
  program.variables = std::move(variables);
  program.extensions = ast.extensions;
  program.has_exact_integers = settings.exact_integers;
  program.has_fixed_columns =
      settings.header && settings.fast_paths && OnlyReadsColumns(ast, program);
  program.edits_in_place = ast.edits_in_place;
  Compiler(ast, program, settings).Run();
  return program;
}

}  // namespace pwb::awk
