title: "Measured facts about behaviour"
command: npx tsx tools/differential/figures.ts
method: |
  A fact is one pattern or one title, however many members show it; see [behaviour](maintaining/behaviour.md#counting-facts).
  A method counts as called if a call of it returned on a Qt 5 binding and on a Qt 6 binding. The whole is every public
  method and constructor, in all modules, that such a pair of bindings has.
caveat: |
  Which findings share a cause is model-labelled, so another reading would give another count. Linux, offscreen.
  C++ runs on Qt 6.4, so it cannot confirm a later change. Qt 6.0 and 6.1 were not run.
  One seed was run, so the search is not shown to be spent; `--second-seed` measures what another adds.
rows:
  - { Figure: Measured facts, Value: 202 }
  - { Figure: "Of those, found by the search", Value: 126 }
  - { Figure: "Changes of result from Qt 5 to Qt 6, outside the geometry classes", Value: 134 }
  - { Figure: "Of those, with Qt 5’s result confirmed in C++", Value: 100 }
  - { Figure: "Of those, with both results confirmed in C++", Value: 53 }
  - { Figure: Facts of the search that arrived after Qt 6.2, Value: 71 }
  - { Figure: Facts of the search with advice, Value: 126 }
  - { Figure: Calls planned for each binding, Value: 150372 }
  - { Figure: Methods really called, Value: 7222 of 17112 (42.2%) }
