title: "`check` and `--fix` on Debian's PyQt5 examples"
command: npx tsx test/corpus/check/survey.ts
method: |
  An error is confirmed if the target raises on that name, or on a call with arguments of the same types. Every
  program that starts under PyQt5, offscreen and offline, is started again after `--fix`. It has started once its
  event loop has run without an exception. The last column also runs the commands that `check` names for generated
  files, which `--fix` does not edit.
caveat: |
  Confirming does not test whether the receiver's class was told right, and some errors cannot be tried. Starting
  runs little of a program. Fixes were added while looking at these programs' failures, so they are no unseen sample.
  Those that still fail mostly need what Qt 6 dropped, such as `QRegExp`, `QTextCodec` or the old multimedia classes.
  The two errors refuted in PySide6 are `readLine().decode()`, which does raise; that run's trial left out `decode`.
rows:
  - { Target: pyqt6, Errors: 3518, Confirmed: 3389, Refuted: 0, Left by --fix: 414, Start under PyQt5: 137, Start after --fix: 90 (65.69%), And the commands that it names: 115 (83.94%) }
  - { Target: pyside6, Errors: 1695, Confirmed: 1577, Refuted: 2, Left by --fix: 477, Start under PyQt5: 137, Start after --fix: 87 (63.5%), And the commands that it names: 114 (83.21%) }
