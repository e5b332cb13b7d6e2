#!/bin/sh
# Builds filters/ from the word lists beside this script.
set -eu
cd "$(dirname "$0")/.."

./bloomspell --version >/dev/null
for dictionary in en_US:en-US en_GB:en-GB software:en; do
  name=${dictionary%:*}
  java -jar target/bloomspell-cli.jar build "dictionaries/$name.json" --epsilon 1e-5 --locale "${dictionary#*:}" \
    --suggestions -o "filters/$name.bloom"
done
