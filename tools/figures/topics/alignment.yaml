title: "How much of each binding aligns"
command: npx vitest run --project unit test/model/bundled.test.ts -t "align or are explained"
method: |
  Each method of a binding is counted by overload, under the [origin](maintaining/alignment.md#origins) of its row.
  Inherited methods and plumbing are left out.
caveat: |
  "Explained" includes members that Qt's docs omit but its headers or other bindings have. The last column leaves
  those out. In PySide2 and PySide6 most of them are the OpenGL functions, repeated for each version.
  A method on a row is not proven to be on the right row.
rows:
  - { Column: pyside1, cpp: 13012, binding-only: 376, newer: 0, undocumented: 490, unexplained: 148, Explained: 98.94%, Without undocumented: 95.45% }
  - { Column: pyside2, cpp: 25013, binding-only: 753, newer: 0, undocumented: 13678, unexplained: 1, Explained: 99.99%, Without undocumented: 65.32% }
  - { Column: pyside6, cpp: 28486, binding-only: 947, newer: 1558, undocumented: 14447, unexplained: 858, Explained: 98.14%, Without undocumented: 66.94% }
  - { Column: pyqt4, cpp: 15539, binding-only: 296, newer: 0, undocumented: 380, unexplained: 27, Explained: 99.83%, Without undocumented: 97.49% }
  - { Column: pyqt5, cpp: 24994, binding-only: 316, newer: 0, undocumented: 738, unexplained: 27, Explained: 99.89%, Without undocumented: 97.06% }
  - { Column: pyqt6, cpp: 25480, binding-only: 328, newer: 1472, undocumented: 2183, unexplained: 55, Explained: 99.81%, Without undocumented: 92.41% }
  - { Column: jambi4, cpp: 16968, binding-only: 390, newer: 0, undocumented: 641, unexplained: 149, Explained: 99.17%, Without undocumented: 95.64% }
  - { Column: jambi6, cpp: 19874, binding-only: 595, newer: 0, undocumented: 1852, unexplained: 2, Explained: 99.99%, Without undocumented: 91.69% }
  - { Column: qyoto, cpp: 12871, binding-only: 94, newer: 0, undocumented: 462, unexplained: 34, Explained: 99.74%, Without undocumented: 96.31% }
  - { Column: rust, cpp: 22951, binding-only: 8, newer: 0, undocumented: 1665, unexplained: 0, Explained: 100%, Without undocumented: 93.23% }
