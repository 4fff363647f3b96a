title: "The reference implementations against real Qt"
command: npm run --silent oracle
method: |
  The [oracle](maintaining/behaviour.md#the-oracle) runs seeded cases for each overload on real Qt and on the
  reference, and compares the result and the receiver afterwards.
caveat: |
  Results match bit for bit, except for angles and polygon set operations, which have a stated tolerance. Cases that
  C++ leaves undefined are left out. Qt 4.8 is inferred and was not run.
rows:
  - {
      "Qt": "5.15.8",
      "Through": "C++",
      "Overloads": 610,
      "Agree": 128889,
      "Mismatches": 0,
      "Left out: undefined": 2267,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.4.2",
      "Through": "C++",
      "Overloads": 614,
      "Agree": 129816,
      "Mismatches": 0,
      "Left out: undefined": 2220,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.0.2",
      "Through": "PyQt6 6.0.3",
      "Overloads": 523,
      "Agree": 109808,
      "Mismatches": 0,
      "Left out: undefined": 2009,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.1.3",
      "Through": "PyQt6 6.1.1",
      "Overloads": 525,
      "Agree": 110233,
      "Mismatches": 0,
      "Left out: undefined": 2024,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.2.4",
      "Through": "PyQt6 6.2.3",
      "Overloads": 529,
      "Agree": 111113,
      "Mismatches": 0,
      "Left out: undefined": 2024,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.3.2",
      "Through": "PyQt6 6.3.1",
      "Overloads": 531,
      "Agree": 111553,
      "Mismatches": 0,
      "Left out: undefined": 2024,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.4.3",
      "Through": "PyQt6 6.4.2",
      "Overloads": 537,
      "Agree": 112865,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.5.3",
      "Through": "PyQt6 6.5.3",
      "Overloads": 538,
      "Agree": 113085,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.6.3",
      "Through": "PyQt6 6.6.1",
      "Overloads": 538,
      "Agree": 113085,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.7.3",
      "Through": "PyQt6 6.7.1",
      "Overloads": 538,
      "Agree": 113085,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.8.2",
      "Through": "PyQt6 6.8.1",
      "Overloads": 548,
      "Agree": 115285,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.9.2",
      "Through": "PyQt6 6.9.1",
      "Overloads": 548,
      "Agree": 115285,
      "Mismatches": 0,
      "Left out: undefined": 2032,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.10.2",
      "Through": "PyQt6 6.10.2",
      "Overloads": 548,
      "Agree": 115305,
      "Mismatches": 0,
      "Left out: undefined": 2012,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.11.2",
      "Through": "PyQt6 6.11.0",
      "Overloads": 548,
      "Agree": 115305,
      "Mismatches": 0,
      "Left out: undefined": 2012,
      "Left out: flat polygon": 416,
    }
  - {
      "Qt": "6.12.1",
      "Through": "PyQt6 6.12.1",
      "Overloads": 548,
      "Agree": 115305,
      "Mismatches": 0,
      "Left out: undefined": 2012,
      "Left out: flat polygon": 416,
    }
