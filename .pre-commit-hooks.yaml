# The whole repository is checked, since a file's classes and re-exported names depend on the other files.
- id: qt-rosetta
  name: qt-rosetta check
  description: Find, or with --fix mend, what must change for another Qt binding. Give --from and --to in args.
  entry: qt-rosetta check .
  language: node
  files: \.(py|pyw|ui)$
  pass_filenames: false
