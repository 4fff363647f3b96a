title: "QTime, QDate, QColor and QTransform against real Qt"
command: npm run --silent oracle -- --further --record
method: |
  The [oracle](maintaining/behaviour.md#the-oracle) draws about 120,000 seeded cases for each class in C++, and 12,000
  through each PyQt6 release. It compares the result and the receiver afterwards.
caveat: |
  Only the [members and inputs that the reference covers](library.md#dates-times-colours-and-transforms) are compared:
  a case that it refuses is left out. QTransform is compared to twelve digits on moderate numbers, and the others bit
  for bit. Parsing is tried on 17 common formats. The reference was corrected against cases of this seed. Qt 4.8 was
  not run.
rows:
  - { Qt: 5.15.8, Through: C++, Overloads: 217, "Agree: QTime": 114148, "Agree: QDate": 114362, "Agree: QColor": 118245, "Agree: QTransform": 114873, Mismatches: 0, "Left out: refused": 7702, "Left out: undefined": 0 }
  - { Qt: 6.4.2, Through: C++, Overloads: 219, "Agree: QTime": 114148, "Agree: QDate": 114362, "Agree: QColor": 118291, "Agree: QTransform": 114873, Mismatches: 0, "Left out: refused": 7688, "Left out: undefined": 0 }
  - { Qt: 6.0.2, Through: PyQt6 6.0.3, Overloads: 213, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11811, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.1.3, Through: PyQt6 6.1.1, Overloads: 213, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11811, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.2.4, Through: PyQt6 6.2.3, Overloads: 213, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11811, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.3.2, Through: PyQt6 6.3.1, Overloads: 213, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11811, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.4.3, Through: PyQt6 6.4.2, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.5.3, Through: PyQt6 6.5.3, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.6.3, Through: PyQt6 6.6.1, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.7.3, Through: PyQt6 6.7.1, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.8.2, Through: PyQt6 6.8.1, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.9.2, Through: PyQt6 6.9.1, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.10.2, Through: PyQt6 6.10.2, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.11.2, Through: PyQt6 6.11.0, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
  - { Qt: 6.12.1, Through: PyQt6 6.12.1, Overloads: 215, "Agree: QTime": 11401, "Agree: QDate": 11427, "Agree: QColor": 11849, "Agree: QTransform": 11490, Mismatches: 0, "Left out: refused": 778, "Left out: undefined": 0 }
