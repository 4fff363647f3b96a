title: "`check` on Debian's PyQt5 examples"
command: npx tsx test/corpus/check/survey.ts
method: |
  An error is confirmed if the target raises on that name, or on a call with arguments of the same types. A script
  then follows the advice where it is a plain edit. A program has started once its event loop has run without an
  exception.
caveat: |
  Confirming does not test whether the receiver's class was told right. The unconfirmed errors could not be tried;
  none was refuted. Programs that use the network, a bus, QML, media or another process are not run.
rows:
  - {
      "Target": "pyqt6",
      "Errors": 3405,
      "Confirmed": 3365,
      "Programs left without an error": 68,
      "Of those, start": 65,
    }
  - {
      "Target": "pyside6",
      "Errors": 1423,
      "Confirmed": 1423,
      "Programs left without an error": 73,
      "Of those, start": 70,
    }
