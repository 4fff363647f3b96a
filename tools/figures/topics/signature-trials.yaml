title: "Signature findings, tried"
command: npm run signatures
method: |
  Every finding of the signature rules, as the sources declare them, on all 30 routes between Qt 5, Qt 6, PySide2,
  PySide6, PyQt5 and PyQt6. The call is run in Python and compiled in C++. A doubted finding's call fails in the source too.
caveat: |
  One overload counts once for each route. Classes that may reach files, devices or a network are not called, nor is a
  Python call tried in C++. The headers are those of Qt 5.15 and 6.4, and of qtbase only. One value is tried for each type.
rows: []
