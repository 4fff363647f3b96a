title: "`translate` on whole programs"
command: npx tsx test/corpus/translate/examples.ts
method: |
  Each widget example in Debian's `qtbase5-examples` that has no `.ui` file is translated from Qt 5 to PySide6, with all
  its files. It has started once its event loop has run for 50 ms without an exception.
caveat: |
  Starting does not show that it works: nothing is clicked, and resources are not compiled. The translator was tuned on
  these examples. Some wait in a dialog, or need sources from another folder.
rows:
  - { Examples: 145, Start: 112, "Start, with nothing left untranslated": 69 }
  - { Why the rest do not start: A part is left untranslated, Examples: 24 }
  - { Why the rest do not start: "Translated whole: Crash", Examples: 3 }
  - { Why the rest do not start: "Translated whole: TypeError", Examples: 2 }
  - { Why the rest do not start: "Translated whole: NameError", Examples: 2 }
  - { Why the rest do not start: "Translated whole: SystemExit", Examples: 1 }
  - { Why the rest do not start: "Translated whole: OverflowError", Examples: 1 }
