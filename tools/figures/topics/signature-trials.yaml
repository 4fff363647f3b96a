title: "Signature findings, tried"
command: npm run signatures
method: |
  Every finding of the signature rules, as the sources declare them, on all 30 routes between Qt 5, Qt 6, PySide2,
  PySide6, PyQt5 and PyQt6. The call is run in Python and compiled in C++. A doubted finding's call fails in the source too.
caveat: |
  One overload counts once for each route. Classes that may reach files, devices or a network are not called, nor is a
  Python call tried in C++. The headers are those of Qt 5.15 and 6.4, and of qtbase only. One value is tried for each type.
rows:
  - { Rule: default-value, Findings: 143, Confirmed: 59, Refuted: 2, Doubted: 0, Not tried: 82 }
  - { Rule: keyword-name, Findings: 2172, Confirmed: 1450, Refuted: 0, Doubted: 13, Not tried: 709 }
  - { Rule: overload-missing, Findings: 3619, Confirmed: 1402, Refuted: 47, Doubted: 84, Not tried: 2086 }
  - { Rule: parameter-missing, Findings: 1126, Confirmed: 375, Refuted: 1, Doubted: 3, Not tried: 747 }
  - { Rule: parameter-type, Findings: 928, Confirmed: 315, Refuted: 79, Doubted: 6, Not tried: 528 }
  - { Rule: result-shape, Findings: 1820, Confirmed: 1004, Refuted: 0, Doubted: 29, Not tried: 787 }
  - { Rule: result-type, Findings: 1134, Confirmed: 522, Refuted: 10, Doubted: 7, Not tried: 595 }
