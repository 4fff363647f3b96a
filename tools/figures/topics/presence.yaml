title: "Present and absent, at run time"
command: npx vitest run --project corpus test/corpus/probe/presence.test.ts
method: |
  A script asks the running binding for each name that is shown as present, and for each likely spelling of a member
  that is shown as absent. It shares no code with the recorder.
caveat: |
  Only names are tried, on Linux. Nested classes and namesakes in other modules count. What only another platform has,
  and the modules that would not load, go unchecked. PySide2 ran as Debian's 5.15.8.
rows:
  - { Column: pyside2, Shown as present: 27480, Shown as absent: 5626, Wrong: 0 }
  - { Column: pyside6, Shown as present: 29640, Shown as absent: 4847, Wrong: 0 }
  - { Column: pyqt5, Shown as present: 25774, Shown as absent: 6396, Wrong: 0 }
  - { Column: pyqt6, Shown as present: 21171, Shown as absent: 6391, Wrong: 0 }
