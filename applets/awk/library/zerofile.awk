# Calls the program's zerofile(name, index) for each file that has no records.

ENDFILE { if (FNR == 0 && ARGIND > 0) zerofile(FILENAME, ARGIND) }
