title: "The qdoc reader against Qt's index"
command: npx vitest run --project corpus test/corpus/qdoc/index-files.test.ts
method: |
  What the reader finds in Debian's Qt 5.15 HTML is held against the `.index` files that qdoc wrote with it. A
  function matches on its page, name, parameter types and `const`.
caveat: |
  The other doc sets have no such index to be held against.
rows:
  - { Check: Documented functions and enum values found, Agree: 28451, Of: 28459, Share: 99.97% }
  - { Check: Documented properties found, Agree: 875, Of: 875, Share: 100% }
  - { Check: Found and in the index, Agree: 28858, Of: 28865, Share: 99.97% }
  - { Check: signals, Agree: 590, Of: 590, Share: 100% }
  - { Check: slots, Agree: 496, Of: 496, Share: 100% }
  - { Check: static, Agree: 1041, Of: 1041, Share: 100% }
  - { Check: virtual, Agree: 2648, Of: 2648, Share: 100% }
  - { Check: protected, Agree: 1225, Of: 1225, Share: 100% }
  - { Check: obsolete, Agree: 654, Of: 655, Share: 99.84% }
  - { Check: since, Agree: 3674, Of: 3675, Share: 99.97% }
