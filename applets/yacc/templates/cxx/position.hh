// Written by pwb yacc for builds that expect this file. The class is beside `location`.
#include @location_include@
