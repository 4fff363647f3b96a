title: "`translate` on whole programs"
command: npx tsx test/corpus/translate/examples.ts
method: |
  Each widget example in Debian's `qtbase5-examples` that has no `.ui` file is translated from Qt 5 to PySide6, with all
  its files. It has started once its event loop has run for 50 ms without an exception.
caveat: |
  Starting does not show that it works: nothing is clicked, and resources are not compiled. The translator was tuned on
  these examples. Some wait in a dialog, or need sources from another folder.
