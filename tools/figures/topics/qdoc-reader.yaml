title: "The qdoc reader against Qt's index"
command: npx vitest run --project corpus test/corpus/qdoc/index-files.test.ts
method: |
  What the reader finds in Debian's Qt 5.15 HTML is held against the `.index` files that qdoc wrote with it. A
  function matches on its page, name, parameter types and `const`.
caveat: |
  The other doc sets have no such index to be held against.
