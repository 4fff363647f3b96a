title: "`translate`, run beside the C++"
command: npx tsx test/corpus/translate/every-target.ts
method: |
  Small programs are compiled and run on C++ Qt 6.4. Each that translates whole is run on the real binding, and must
  print the same.
caveat: |
  The programs are model-written, by the translator's author, and it was mended to pass them. Of the 51 that were written
  last, 50 passed on PySide6 at the first try, and 49 on PyQt6. Rust runs only those that need no widgets.
rows:
  - { Target: pyside2, Programs: 153, Translated whole: 153, Same output as C++: 153 }
  - { Target: pyside6, Programs: 153, Translated whole: 153, Same output as C++: 153 }
  - { Target: pyqt5, Programs: 153, Translated whole: 153, Same output as C++: 153 }
  - { Target: pyqt6, Programs: 153, Translated whole: 153, Same output as C++: 153 }
  - { Target: jambi6, Programs: 153, Translated whole: 96, Same output as C++: 93 }
  - { Target: rust, Programs: 153, Translated whole: 89, Same output as C++: 89 }
