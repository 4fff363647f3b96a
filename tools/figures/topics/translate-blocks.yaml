title: "`translate` on the examples in Qt's docs"
command: npx vitest run --project corpus test/corpus/translate/doc-blocks.test.ts
method: |
  Every block that Qt 6.9's pages of Core, Gui and Widgets mark as C++ is translated to PySide6. Python compiles each
  result. The real binding is asked for each imported name, and for each attribute of those and of objects made from them.
caveat: |
  The blocks are not run. The translator was tuned on them, and some are not C++ at all. An attribute of a variable that
  the block never declares cannot be checked. The second row leaves out blocks that name QString, QList and the like.
  A model read 50 whole results at random and judged 32 right. Nine more lacked only `self.` before a call. That fault and
  five of the other nine were then mended, and no new sample was read.
rows:
  - { Blocks: All, Count: 1885, Parse: 1885, Nothing left untranslated: 74.42%, "Of those, with a Qt name that does not exist": 0 }
  - { Blocks: PySide6 has their classes, Count: 1255, Parse: 1255, Nothing left untranslated: 86.05%, "Of those, with a Qt name that does not exist": 0 }
