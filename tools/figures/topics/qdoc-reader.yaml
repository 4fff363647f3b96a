title: "The qdoc reader against Qt's index"
command: npx vitest run --project corpus test/corpus/qdoc/index-files.test.ts
method: |
  What the reader finds in Debian's Qt 5.15 HTML, in all modules, is held against the `.index` files that qdoc wrote with it. A
  function matches on its page, name, parameter types and `const`.
caveat: |
  QML types, macros and undocumented functions are not counted. A function that the reader files under its namespace,
  or names without its class's scope, counts as missed. The other doc sets have no such index to be held against.
rows:
  - { Check: Documented functions and enum values found, Agree: 43126, Of: 43157, Share: 99.92% }
  - { Check: Documented properties found, Agree: 2517, Of: 2517, Share: 100% }
  - { Check: Found and in the index, Agree: 43537, Of: 43564, Share: 99.93% }
  - { Check: signals, Agree: 2581, Of: 2581, Share: 100% }
  - { Check: slots, Agree: 1165, Of: 1165, Share: 100% }
  - { Check: static, Agree: 1248, Of: 1248, Share: 100% }
  - { Check: virtual, Agree: 4223, Of: 4223, Share: 100% }
  - { Check: protected, Agree: 1593, Of: 1593, Share: 100% }
  - { Check: obsolete, Agree: 791, Of: 792, Share: 99.87% }
  - { Check: since, Agree: 4237, Of: 4247, Share: 99.76% }
