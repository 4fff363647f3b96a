title: "What has a replacement"
command: npx tsx tools/replacements/main.ts coverage
method: |
  Each finding of `diff` that a class, member or overload is absent or deprecated is counted once, by the answer that it
  gets: code to paste, advice in words, or the reason that nothing replaces it.
caveat: |
  The entries were written, by a model, from these very lists, so the share says how complete the data is and not how
  it would do on another route. Words and reasons are checked only in that the keys which they name exist. One entry
  may answer many findings, such as the many classes of Qt 5's media back ends.
rows:
  - { Route: qt5 to qt6, Modules: The others, Absent or deprecated: 826, Code: 169, Advice in words: 293, Reason: 286, Answered: 90.55% }
  - { Route: qt5 to qt6, Modules: "Core, Gui, Widgets", Absent or deprecated: 871, Code: 428, Advice in words: 275, Reason: 159, Answered: 98.96% }
  - { Route: pyqt5 to pyqt6, Modules: The others, Absent or deprecated: 858, Code: 189, Advice in words: 262, Reason: 337, Answered: 91.84% }
  - { Route: pyqt5 to pyqt6, Modules: "Core, Gui, Widgets", Absent or deprecated: 540, Code: 339, Advice in words: 81, Reason: 117, Answered: 99.44% }
  - { Route: pyside2 to pyside6, Modules: The others, Absent or deprecated: 818, Code: 126, Advice in words: 419, Reason: 189, Answered: 89.73% }
  - { Route: pyside2 to pyside6, Modules: "Core, Gui, Widgets", Absent or deprecated: 642, Code: 363, Advice in words: 129, Reason: 136, Answered: 97.81% }
