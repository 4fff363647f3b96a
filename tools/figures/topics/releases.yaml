title: "Whether `since` and `until` are right"
command: >-
  env QT_ROSETTA_RELEASES="pyside6@6.5 pyside6@6.7 pyside6@6.10 pyqt6@6.2 pyqt6@6.7" npx vitest run --project corpus test/corpus/releases.test.ts
method: |
  Each class and member that the column or the release has is looked up with `getattr` on that release. It is wrong if
  the answer disagrees with its `since`, `until` and `gaps`, or with the cell of `<column>@<release>`. A name that we
  call absent and that is found is asked again in a fresh process: PySide6 6.7 has `QtAudio` only once `QAudio` was used.
caveat: |
  Linux only. Names alone: not signatures, constructors, special methods, or members that only an instance has.
  The recording was made from these same wheels, by other code. CI replays two of the releases.
rows:
  - { Release: PySide6 6.5, Names: 55027, Not in it: 5980, Wrong: 0 }
  - { Release: PySide6 6.7, Names: 55619, Not in it: 2729, Wrong: 0 }
  - { Release: PySide6 6.10, Names: 54968, Not in it: 869, Wrong: 0 }
  - { Release: PyQt6 6.2, Names: 38379, Not in it: 5850, Wrong: 0 }
  - { Release: PyQt6 6.7, Names: 38600, Not in it: 4387, Wrong: 0 }
