# shellcheck shell=bash
# Builds a filter, asks it and corrects a line, in the current folder, with the command that is given.

# Standard error is compared too, so a warning from Java fails this.
main_job() {
  echo '{"apple": 1, "café": 1}' >wörds.json
  "$1" build wörds.json --epsilon 0.001 -o wörds.bloom 2>&1 >/dev/null | diff /dev/null -
  echo 'Café aple' | LC_ALL=C "$1" shell wörds.json 2>&1 | diff <(printf 'Café\tknown\naple\tunknown\tapple\n') - # bloomspell:ignore
  LC_ALL=C "$1" query -d wörds.bloom café 2>&1 | diff <(printf 'café\tknown\n') -
  "$1" correct 'cheep flihgts' 2>&1 | diff <(echo 'cheap flights') - # bloomspell:ignore
  echo :quit | TERM=xterm XDG_STATE_HOME=$PWD script -qec "'$1' shell" /dev/null >screen
  grep -q 'bloomspell>' screen
  if grep -i warning screen; then return 1; fi
}
