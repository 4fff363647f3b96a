title: "Measured facts about behaviour"
command: npx tsx tools/differential/figures.ts
method: |
  A fact is one pattern or one title, however many members show it; see [behaviour](maintaining/behaviour.md#counting-facts).
  A method counts as called if a call of it returned on a Qt 5 binding and on a Qt 6 binding. The whole is every public
  method and constructor, in all modules, that such a pair of bindings has.
caveat: |
  Which findings share a cause is model-labelled, so another reading would give another count. Linux, offscreen.
  C++ runs on Qt 6.4, so it cannot confirm a later change. Qt 6.0 and 6.1 were not run.
rows: []
