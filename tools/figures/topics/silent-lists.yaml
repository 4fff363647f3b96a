title: "Entries of Qt's “Changes to” pages that are shown"
command: npx vitest run --project unit test/model/semantics/measured/search.test.ts
method: |
  An entry is a section of the pages for Core, Gui, Widgets and Network in Qt 6.9 that states a change. It is shown if
  the rows that are named for it have a difference between Qt 5 and Qt 6.
caveat: |
  The rows are model-labelled, and the missing entries were added from these same pages. A section that lists several
  members is tested on one or two of them.
rows:
  - { Entries: 59, Shown: 58, Share: 98.3% }
