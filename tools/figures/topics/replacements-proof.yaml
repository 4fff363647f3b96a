title: "Replacements, run or compiled"
command: npx tsx tools/replacements/main.ts prove
method: |
  Each piece of code is [tried](maintaining/data.md#proof) as the advice shows it, once for each old key and
  column. The old code of an exact entry is run too, and the command fails unless the two agree.
caveat: |
  Each is run on one set of sample values. C++ is compiled against Qt 6.4 and Java against QtJambi 6.3, so newer API and
  modules beyond qtbase are not tried there. Nothing is constructed that could reach a network, a device or a printer.
  The Qt 4 columns cannot run, and the Rust crates wrap Qt 5, which has no replacements.
rows:
  - { Column: qt6, Replacements: 809, "Ran, same as the old code": 63, Ran: 229, Compiled: 340, Only the name was found: 0, Not tried: 177, Refuted: 0 }
  - { Column: pyside2, Replacements: 144, "Ran, same as the old code": 10, Ran: 123, Compiled: 0, Only the name was found: 7, Not tried: 4, Refuted: 0 }
  - { Column: pyside6, Replacements: 899, "Ran, same as the old code": 185, Ran: 531, Compiled: 0, Only the name was found: 110, Not tried: 73, Refuted: 0 }
  - { Column: pyqt5, Replacements: 263, "Ran, same as the old code": 54, Ran: 153, Compiled: 0, Only the name was found: 27, Not tried: 29, Refuted: 0 }
  - { Column: pyqt6, Replacements: 1040, "Ran, same as the old code": 387, Ran: 476, Compiled: 0, Only the name was found: 101, Not tried: 76, Refuted: 0 }
  - { Column: jambi6, Replacements: 539, "Ran, same as the old code": 0, Ran: 0, Compiled: 527, Only the name was found: 0, Not tried: 12, Refuted: 0 }
