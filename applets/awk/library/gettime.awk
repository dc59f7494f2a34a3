# getlocaltime(parts) fills an array with the parts of the present time, and returns it as text.

function getlocaltime(parts,    now, count, table, i) {
  now = systime()
  delete parts
  count = split("second S minute M hour H althour I monthday d month m year y fullyear Y " \
                "weekday w altweekday u yearday j weeknum U altweeknum W", table, " ")
  for (i = 1; i < count; i += 2) parts[table[i]] = +strftime("%" table[i + 1], now)
  count = split("monthname B shortmonth b dayname A shortdayname a timezone Z ampm p", table, " ")
  for (i = 1; i < count; i += 2) parts[table[i]] = strftime("%" table[i + 1], now)
  return strftime("%a %b %e %H:%M:%S %Z %Y", now)
}
