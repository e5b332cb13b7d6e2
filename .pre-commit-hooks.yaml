- id: bloomspell-typos
  name: bloomspell typos
  description: Finds likely typos. Needs a JDK and Maven, and builds itself on its first run.
  entry: bloomspell typos --hook
  language: script
  types: [text]
  exclude: (_EDITMSG|MERGE_MSG|SQUASH_MSG)$
  require_serial: true
- id: bloomspell
  name: bloomspell
  description: Finds unknown words. Needs a JDK and Maven, and builds itself on its first run.
  entry: bloomspell check --hook
  language: script
  types: [text]
  exclude: (_EDITMSG|MERGE_MSG|SQUASH_MSG)$
  require_serial: true
- id: bloomspell-commit-msg
  name: bloomspell commit message
  description: Finds likely typos in a commit message. Needs a JDK and Maven, and builds itself on its first run.
  entry: bloomspell typos --syntax commit
  language: script
  stages: [commit-msg]
