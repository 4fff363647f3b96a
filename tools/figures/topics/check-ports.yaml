title: "`check --fix` on real applications"
command: npx tsx tools/ports/main.ts
method: |
  A release from before each application's port gets `--fix` and no other edit. A script that shares no code with
  `check` then looks up each Qt import, and each chain of attributes that starts at one, on the real target. The
  application's own tests run on the source and on the target, offline. A release from after the port is checked too.
caveat: |
  `--fix` leaves 61 of 1,564 errors (3.9%), which misses the aim of 3%; half are one table of `QPrinter`'s page sizes.
  `check` was improved on these same applications: its first run left 5.8%, and gave 8 false errors in a ported release.
  Expect other code to fare more like that. The members of objects are tried only by the tests. ReText's 16 tests stop at
  the import of `QTextCodec`, so what lies behind it is untried. pyspread's 4 fail through a `getattr` that has a warning
  and no fix. The 10 errors in ported releases are true: each name or operation raised when it was tried alone.
rows:
  - { Application: ReText 7.2.3, Port: pyqt5 to pyqt6, Errors: 89, Left by `--fix`: 12 (13.48%), Qt names: 891, Do not resolve: 3, "Of those, not reported": 0, Own tests that still pass: 31 of 47; 16 stop at a reported error, Errors in the ported release: 2 in 8.1.0 }
  - { Application: pyspread 2.2.3, Port: pyqt5 to pyqt6, Errors: 360, Left by `--fix`: 0 (0%), Qt names: 875, Do not resolve: 0, "Of those, not reported": 0, Own tests that still pass: 652 of 656, Errors in the ported release: 4 in 2.5 }
  - { Application: qtconsole 5.2.2, Port: pyqt5 to pyqt6, Errors: 7, Left by `--fix`: 1 (14.28%), Qt names: 1272, Do not resolve: 0, "Of those, not reported": 0, Own tests that still pass: 41 of 41, Errors in the ported release: 0 in 5.7.2 }
  - { Application: novelWriter 2.6.3, Port: pyqt5 to pyqt6, Errors: 174, Left by `--fix`: 2 (1.14%), Qt names: 1560, Do not resolve: 1, "Of those, not reported": 0, Own tests that still pass: none packaged, Errors in the ported release: 0 in 2.7.5 }
  - { Application: Vorta 0.8.12, Port: pyqt5 to pyqt6, Errors: 203, Left by `--fix`: 5 (2.46%), Qt names: 717, Do not resolve: 0, "Of those, not reported": 0, Own tests that still pass: none packaged, Errors in the ported release: 0 in 0.11.6 }
  - { Application: Maestral 1.5.3, Port: pyqt5 to pyqt6, Errors: 154, Left by `--fix`: 3 (1.94%), Qt names: 533, Do not resolve: 2, "Of those, not reported": 0, Own tests that still pass: none packaged, Errors in the ported release: 0 in 1.9.8 }
  - { Application: qpageview 0.6.2, Port: pyqt5 to pyqt6, Errors: 281, Left by `--fix`: 31 (11.03%), Qt names: 598, Do not resolve: 31, "Of those, not reported": 0, Own tests that still pass: none packaged, Errors in the ported release: 3 in 1.0.5 }
  - { Application: Fluent-Widgets 1.11.3, Port: pyside2 to pyside6, Errors: 296, Left by `--fix`: 7 (2.36%), Qt names: 2406, Do not resolve: 3, "Of those, not reported": 0, Own tests that still pass: none packaged, Errors in the ported release: 1 in 1.11.3 }
