title: "Search by name"
command: npx vitest run --project unit test/search/bundled.test.ts
method: |
  Seeded names with their class are drawn from all columns' spellings. A typo drops, adds, changes or swaps one
  letter.
caveat: |
  The names come from our own data, and the typos from a generator.
rows:
  - { Names: "As spelled: first", Right: 1000, Of: 1000 }
  - { Names: "With a typo: in the top five", Right: 996, Of: 1000 }
