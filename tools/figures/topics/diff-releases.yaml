title: "`diff` against griffe"
command: npx vitest run --project corpus test/corpus/report/griffe.test.ts
method: |
  `diff` and griffe both compare the stubs of `PySide6_Essentials` 6.8.3 and 6.10.1. The test fails unless they agree
  on every real removal.
caveat: |
  Only removals are compared. griffe calls a function removed once it has only `@overload` signatures. The entries
  that are not Qt API are a `TypeVar` and two empty placeholders.
rows:
  - { "Removed, says griffe": 44, Only gained an overload: 34, Not Qt API: 3, Reported by diff: 7 }
