- id: bloomspell
  name: bloomspell
  description: Finds unknown words. Needs a JDK and Maven, and builds itself on its first run.
  entry: bloomspell check --hook
  language: script
  types: [text]
  require_serial: true
