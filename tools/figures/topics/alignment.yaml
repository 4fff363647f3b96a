title: "How much of each binding aligns"
command: npx vitest run --project unit test/model/bundled.test.ts -t "align or are explained"
method: |
  Each method of a binding is counted by overload, under the [origin](maintaining/alignment.md#origins) of its row.
  Inherited methods and plumbing are left out.
caveat: |
  "Explained" includes members that Qt's docs omit but its headers or other bindings have. The last column leaves
  those out. A method on a row is not proven to be on the right row.
rows:
  - { Column: pyside1, cpp: 9726, binding-only: 147, newer: 0, undocumented: 353, unexplained: 110, Explained: 98.93%, Without undocumented: 95.52% }
  - { Column: pyside2, cpp: 13885, binding-only: 421, newer: 0, undocumented: 553, unexplained: 0, Explained: 100%, Without undocumented: 96.27% }
  - { Column: pyside6, cpp: 14469, binding-only: 521, newer: 129, undocumented: 701, unexplained: 187, Explained: 98.83%, Without undocumented: 94.45% }
  - { Column: pyqt4, cpp: 11645, binding-only: 197, newer: 0, undocumented: 272, unexplained: 24, Explained: 99.8%, Without undocumented: 97.56% }
  - { Column: pyqt5, cpp: 13072, binding-only: 249, newer: 0, undocumented: 315, unexplained: 0, Explained: 100%, Without undocumented: 97.68% }
  - { Column: pyqt6, cpp: 13280, binding-only: 253, newer: 132, undocumented: 405, unexplained: 44, Explained: 99.68%, Without undocumented: 96.81% }
