title: "Present and absent, at run time"
command: npx vitest run --project corpus test/corpus/probe/presence.test.ts
method: |
  A script asks the running binding for each name that is shown as present, and for each likely spelling of a member
  that is shown as absent. It shares no code with the recorder.
caveat: |
  Only names are tried, on Linux. Nested classes and namesakes in other modules count. What only another platform has,
  and the modules that would not load, go unchecked. PySide2 ran as Debian's 5.15.8.
rows:
  - { Column: pyside2, Modules: 44, Shown as present: 58557, Shown as absent: 9713, Wrong: 0, Would not load: none }
  - { Column: pyside6, Modules: 60, Shown as present: 70514, Shown as absent: 8204, Wrong: 0, Would not load: none }
  - { Column: pyqt5, Modules: 44, Shown as present: 46122, Shown as absent: 10728, Wrong: 0, Would not load: none }
  - { Column: pyqt6, Modules: 38, Shown as present: 35918, Shown as absent: 10342, Wrong: 0, Would not load: "Qt3DAnimation, Qt3DCore, Qt3DExtras, Qt3DInput, Qt3DLogic, Qt3DRender, QtGraphs, QtGraphsWidgets, QtNetworkAuth" }
