// Makefiles build on these names, and logs are compared, so the commands are GNU make's to the
// blank.
#include "applets/make/graph/builtins.h"

namespace pwb::make {
namespace {

constexpr BuiltinVariable kVariables[] = {
    {"AR", "ar"},
    {"ARFLAGS", "-rv"},
    {"AS", "as"},
    {"CC", "cc"},
    {"CO", "co"},
    {"COFLAGS", ""},
    {"CPP", "$(CC) -E"},
    {"CTANGLE", "ctangle"},
    {"CWEAVE", "cweave"},
    {"CXX", "g++"},
    {"F77", "$(FC)"},
    {"F77FLAGS", "$(FFLAGS)"},
    {"FC", "f77"},
    {"GET", "get"},
    {"LD", "ld"},
    {"LEX", "lex"},
    {"LINT", "lint"},
    {"M2C", "m2c"},
    {"MAKEINFO", "makeinfo"},
    {"OBJC", "cc"},
    {"PC", "pc"},
    {"RM", "rm -f"},
    {"TANGLE", "tangle"},
    {"TEX", "tex"},
    {"TEXI2DVI", "texi2dvi"},
    {"WEAVE", "weave"},
    {"YACC", "yacc"},
    {".LIBPATTERNS", "lib%.so lib%.a"},
    {"OUTPUT_OPTION", "-o $@"},
    {"CHECKOUT,v", "+$(if $(wildcard $@),,$(CO) $(COFLAGS) $< $@)"},
    {"COMPILE.c", "$(CC) $(CFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.cc", "$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.C", "$(COMPILE.cc)"},
    {"COMPILE.cpp", "$(COMPILE.cc)"},
    {"COMPILE.def", "$(M2C) $(M2FLAGS) $(DEFFLAGS) $(TARGET_ARCH)"},
    {"COMPILE.f", "$(FC) $(FFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.F", "$(FC) $(FFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.m", "$(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.mod", "$(M2C) $(M2FLAGS) $(MODFLAGS) $(TARGET_ARCH)"},
    {"COMPILE.p", "$(PC) $(PFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.r", "$(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -c"},
    {"COMPILE.s", "$(AS) $(ASFLAGS) $(TARGET_MACH)"},
    {"COMPILE.S", "$(CC) $(ASFLAGS) $(CPPFLAGS) $(TARGET_MACH) -c"},
    {"LEX.l", "$(LEX) $(LFLAGS) -t"},
    {"LEX.m", "$(LEX) $(LFLAGS) -t"},
    {"LINK.c", "$(CC) $(CFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.cc", "$(CXX) $(CXXFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.C", "$(LINK.cc)"},
    {"LINK.cpp", "$(LINK.cc)"},
    {"LINK.f", "$(FC) $(FFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.F", "$(FC) $(FFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.m", "$(OBJC) $(OBJCFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.o", "$(CC) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.p", "$(PC) $(PFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.r", "$(FC) $(FFLAGS) $(RFLAGS) $(LDFLAGS) $(TARGET_ARCH)"},
    {"LINK.s", "$(CC) $(ASFLAGS) $(LDFLAGS) $(TARGET_MACH)"},
    {"LINK.S", "$(CC) $(ASFLAGS) $(CPPFLAGS) $(LDFLAGS) $(TARGET_MACH)"},
    {"LINT.c", "$(LINT) $(LINTFLAGS) $(CPPFLAGS) $(TARGET_ARCH)"},
    {"PREPROCESS.F", "$(FC) $(FFLAGS) $(CPPFLAGS) $(TARGET_ARCH) -F"},
    {"PREPROCESS.r", "$(FC) $(FFLAGS) $(RFLAGS) $(TARGET_ARCH) -F"},
    {"PREPROCESS.S", "$(CPP) $(CPPFLAGS)"},
    {"YACC.m", "$(YACC) $(YFLAGS)"},
    {"YACC.y", "$(YACC) $(YFLAGS)"},
};

constexpr BuiltinSuffixRule kSuffixRules[] = {
    {".o", "", "$(LINK.o) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".c", "", "$(LINK.c) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".cc", "", "$(LINK.cc) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".C", "", "$(LINK.C) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".cpp", "", "$(LINK.cpp) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".f", "", "$(LINK.f) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".F", "", "$(LINK.F) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".m", "", "$(LINK.m) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".p", "", "$(LINK.p) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".r", "", "$(LINK.r) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".s", "", "$(LINK.s) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".S", "", "$(LINK.S) $^ $(LOADLIBES) $(LDLIBS) -o $@"},
    {".c", ".o", "$(COMPILE.c) $(OUTPUT_OPTION) $<"},
    {".cc", ".o", "$(COMPILE.cc) $(OUTPUT_OPTION) $<"},
    {".C", ".o", "$(COMPILE.C) $(OUTPUT_OPTION) $<"},
    {".cpp", ".o", "$(COMPILE.cpp) $(OUTPUT_OPTION) $<"},
    {".f", ".o", "$(COMPILE.f) $(OUTPUT_OPTION) $<"},
    {".F", ".o", "$(COMPILE.F) $(OUTPUT_OPTION) $<"},
    {".m", ".o", "$(COMPILE.m) $(OUTPUT_OPTION) $<"},
    {".p", ".o", "$(COMPILE.p) $(OUTPUT_OPTION) $<"},
    {".r", ".o", "$(COMPILE.r) $(OUTPUT_OPTION) $<"},
    {".s", ".o", "$(COMPILE.s) -o $@ $<"},
    {".S", ".o", "$(COMPILE.S) -o $@ $<"},
    {".mod", ".o", "$(COMPILE.mod) -o $@ $<"},
    {".texinfo", ".info", "$(MAKEINFO) $(MAKEINFO_FLAGS) $< -o $@"},
    {".texinfo", ".dvi", "$(TEXI2DVI) $(TEXI2DVI_FLAGS) $<"},
    {".texi", ".info", "$(MAKEINFO) $(MAKEINFO_FLAGS) $< -o $@"},
    {".texi", ".dvi", "$(TEXI2DVI) $(TEXI2DVI_FLAGS) $<"},
    {".txinfo", ".info", "$(MAKEINFO) $(MAKEINFO_FLAGS) $< -o $@"},
    {".txinfo", ".dvi", "$(TEXI2DVI) $(TEXI2DVI_FLAGS) $<"},
    {".mod", "", "$(COMPILE.mod) -o $@ -e $@ $^"},
    {".def", ".sym", "$(COMPILE.def) -o $@ $<"},
    {".sh", "", "cat $< >$@ \n chmod a+x $@"},
    {".y", ".c", "$(YACC.y) $< \n mv -f y.tab.c $@"},
    {".ym", ".m", "$(YACC.m) $< \n mv -f y.tab.c $@"},
    {".l", ".c", "@$(RM) $@ \n $(LEX.l) $< > $@"},
    {".lm", ".m", "@$(RM) $@ \n $(LEX.m) $< > $@"},
    {".l", ".r", "$(LEX.l) $< > $@ \n mv -f lex.yy.r $@"},
    {".c", ".ln", "$(LINT.c) -C$* $<"},
    {".y", ".ln", "$(YACC.y) $< \n $(LINT.c) -C$* y.tab.c \n $(RM) y.tab.c"},
    {".l", ".ln", "@$(RM) $*.c\n $(LEX.l) $< > $*.c\n$(LINT.c) -i $*.c -o $@\n $(RM) $*.c"},
    {".F", ".f", "$(PREPROCESS.F) $(OUTPUT_OPTION) $<"},
    {".r", ".f", "$(PREPROCESS.r) $(OUTPUT_OPTION) $<"},
    {".S", ".s", "$(PREPROCESS.S) $< > $@"},
    {".tex", ".dvi", "$(TEX) $<"},
    {".w", ".c", "$(CTANGLE) $< - $@"},
    {".w", ".tex", "$(CWEAVE) $< - $@"},
    {".web", ".p", "$(TANGLE) $<"},
    {".web", ".tex", "$(WEAVE) $<"},
};

constexpr size_t kTraditionalPatternRules = 3;
constexpr BuiltinPatternRule kPatternRules[] = {
    {"%.out", "%", "@rm -f $@ \n cp $< $@"},
    {"%.c", "%.w %.ch", "$(CTANGLE) $^ $@"},
    {"%.tex", "%.w %.ch", "$(CWEAVE) $^ $@"},
    {"%", "%,v", "$(CHECKOUT,v)", true},
    {"%", "RCS/%,v", "$(CHECKOUT,v)", true},
    {"%", "RCS/%", "$(CHECKOUT,v)", true},
    // The last kTraditionalPatternRules are traditional too.
    {"(%)", "%", "$(AR) $(ARFLAGS) $@ $<"},
    {"%", "s.%", "$(GET) $(GFLAGS) $(SCCS_OUTPUT_OPTION) $<", true},
    {"%", "SCCS/s.%", "$(GET) $(GFLAGS) $(SCCS_OUTPUT_OPTION) $<", true},
};

constexpr BuiltinVariable kTraditionalVariables[] = {
    {"AR", "ar"},  {"ARFLAGS", "rv"}, {"AS", "as"},     {"CC", "cc"},         {"CFLAGS", "-O"},
    {"EC", "f77"}, {"FF", "f77"},     {"GET", "get"},   {"LD", "ld"},         {"LEX", "lex"},
    {"PC", "pc"},  {"RC", "f77"},     {"YACC", "yacc"}, {"YACCE", "yacc -e"}, {"YACCR", "yacc -r"},
};

// Fetches the source of an SCCS rule as NAME followed by the suffix.
#define PWB_GET(suffix) "$(GET) $(GFLAGS) -p $< > $*" suffix "\n"

constexpr BuiltinSuffixRule kTraditionalSuffixRules[] = {
    {".c", "", "$(CC) $(CFLAGS) $(LDFLAGS) $< $(LOADLIBES) -o $@"},
    {".c~", "", PWB_GET(".c") "$(CC) $(CFLAGS) $(LDFLAGS) $*.c $(LOADLIBES) -o $@\n-rm -f $*.c"},
    {".sh", "", "cp $< $@\nchmod a+x $@"},
    {".sh~", "", PWB_GET(".sh") "cp $*.sh $@\nchmod a+x $@\n-rm -f $*.sh"},
    {".c", ".o", "$(CC) $(CFLAGS) -c $<"},
    {".c~", ".o", PWB_GET(".c") "$(CC) $(CFLAGS) -c $*.c\n-rm -f $*.c"},
    {".c~", ".c", PWB_GET(".c")},
    {".h~", ".h", PWB_GET(".h")},
    {".s", ".o", "$(AS) $(ASFLAGS) -o $@ $<"},
    {".s~", ".o", PWB_GET(".s") "$(AS) $(ASFLAGS) -o $@ $*.s\n-rm -f $*.s"},
    {".f", ".o", "$(FF) $(FFLAGS) -c $<"},
    {".r", ".o", "$(RC) $(RFLAGS) $(FFLAGS) -c $<"},
    {".e", ".o", "$(EC) $(EFLAGS) $(FFLAGS) -c $<"},
    {".p", ".o", "$(PC) $(PFLAGS) -c $<"},
    {".y", ".o", "$(YACC) $(YFLAGS) $<\n$(CC) $(CFLAGS) -c y.tab.c\nrm y.tab.c\nmv y.tab.o $@"},
    {".y~", ".o",
     PWB_GET(".y") "$(YACC) $(YFLAGS) $*.y\n$(CC) $(CFLAGS) -c y.tab.c\n"
                   "rm -f y.tab.c $*.y\nmv y.tab.o $@"},
    {".yr", ".o", "$(YACCR) $(YFLAGS) $<\n$(RC) $(RFLAGS) -c y.tab.r\nrm y.tab.r\nmv y.tab.o $@"},
    {".ye", ".o", "$(YACCE) $(YFLAGS) $<\n$(EC) $(EFLAGS) -c y.tab.e\nrm y.tab.e\nmv y.tab.o $@"},
    {".l", ".o", "$(LEX) $(LFLAGS) $<\n$(CC) $(CFLAGS) -c lex.yy.c\nrm lex.yy.c\nmv lex.yy.o $@"},
    {".l~", ".o",
     PWB_GET(".l") "$(LEX) $(LFLAGS) $*.l\n$(CC) $(CFLAGS) -c lex.yy.c\n"
                   "rm -f lex.yy.c $*.l\nmv lex.yy.o $@"},
    {".y", ".c", "$(YACC) $(YFLAGS) $<\nmv y.tab.c $@"},
    {".y~", ".c", PWB_GET(".y") "$(YACC) $(YFLAGS) $*.y\nmv y.tab.c $@\n-rm -f $*.y"},
    {".yr", ".r", "$(YACCR) $(YFLAGS) $<\nmv y.tab.r $@"},
    {".ye", ".e", "$(YACCE) $(YFLAGS) $<\nmv y.tab.e $@"},
    {".l", ".c", "$(LEX) $(LFLAGS) $<\nmv lex.yy.c $@"},
    {".c", ".a", "$(CC) -c $(CFLAGS) $<\n$(AR) $(ARFLAGS) $@ $*.o\nrm -f $*.o"},
    {".c~", ".a", PWB_GET(".c") "$(CC) -c $(CFLAGS) $*.c\n$(AR) $(ARFLAGS) $@ $*.o\nrm -f $*.[co]"},
    {".s~", ".a",
     PWB_GET(".s") "$(AS) $(ASFLAGS) -o $*.o $*.s\n$(AR) $(ARFLAGS) $@ $*.o\n"
                   "-rm -f $*.[so]"},
    {".o", ".out", "$(CC) $(CFLAGS) $< $(LOADLIBES) -o $@"},
    {".c", ".out", "$(CC) $(CFLAGS) $< $(LOADLIBES) -o $@"},
    {".s", ".out", "$(CC) $(CFLAGS) $< $(LOADLIBES) -o $@"},
    {".p", ".out", "$(PC) $(PFLAGS) $< $(LOADLIBES) -o $@"},
    {".f", ".out", "$(FF) $(FFLAGS) $< $(LOADLIBES) -o $@\n-rm $*.o"},
    {".y", ".out",
     "$(YACC) $(YFLAGS) $<\n$(CC) $(CFLAGS) y.tab.c $(LOADLIBES) -ly -o $@\nrm y.tab.c"},
    {".l", ".out",
     "$(LEX) $(LFLAGS) $<\n$(CC) $(CFLAGS) lex.yy.c $(LOADLIBES) -ll -o $@\nrm lex.yy.c"},
};

#undef PWB_GET

constexpr BuiltinVariable kPosixVariables[] = {
    {".SHELLFLAGS", "-ec"}, {"CC", "c99"},     {"CFLAGS", "-O1"},
    {"FC", "fort77"},       {"FFLAGS", "-O1"}, {"SCCSGETFLAGS", "-s"},
};

}  // namespace

Builtins BuiltinsFor(const Settings& settings) {
  if (settings.traditional) {
    return {".out .o .c .c~ .f .e .r .p .y .y~ .yr .ye .l .l~ .s .s~ .sh .sh~ .h .h~ .a",
            kTraditionalVariables, kTraditionalSuffixRules,
            std::span(kPatternRules).last(kTraditionalPatternRules)};
  }
  return {
      ".out .a .ln .o .c .cc .C .cpp .p .f .F .m .r .y .l .ym .yl .s .S .mod .sym .def .h .info "
      ".dvi .tex .texinfo .texi .txinfo .w .ch .web .sh .elc .el",
      kVariables, kSuffixRules, kPatternRules};
}

std::span<const BuiltinVariable> PosixVariables() { return kPosixVariables; }

}  // namespace pwb::make
