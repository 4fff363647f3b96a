title: "Whether the search's facts reproduce"
command: env QT_ROSETTA_SAMPLE=figures npx vitest run --project corpus test/corpus/probe/search.test.ts
method: |
  A seeded sample of 100 facts runs again, each in a process of its own, through a script that shares no code with the recorder.
caveat: |
  It runs on the same builds and the same kind of machine as the recording. It tests the results, not the titles.
rows:
  - { Column: pyside2, Facts sampled: 100, That ran on it: 94, Reproduced: 94 }
  - { Column: pyside6, Facts sampled: 100, That ran on it: 98, Reproduced: 98 }
  - { Column: pyqt5, Facts sampled: 100, That ran on it: 100, Reproduced: 100 }
  - { Column: pyqt6, Facts sampled: 100, That ran on it: 99, Reproduced: 99 }
