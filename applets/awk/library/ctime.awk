# ctime([time]) is the time, by default the present, in the form of date(1).

function ctime(time) {
  return strftime("%a %b %e %H:%M:%S %Z %Y", time == 0 ? systime() : time)
}
