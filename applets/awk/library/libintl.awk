# gettext's functions by their names in C. There are no catalogues, so nothing is translated.

function textdomain(domain,    previous) {
  previous = TEXTDOMAIN
  if (domain != "") TEXTDOMAIN = domain
  return previous
}

function gettext(text) { return dcgettext(text) }
function dgettext(text, domain) { return dcgettext(text, domain) }
function ngettext(one, many, count) { return dcngettext(one, many, count) }
function dngettext(one, many, count, domain) { return dcngettext(one, many, count, domain) }
