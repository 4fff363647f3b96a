title: "What has a replacement"
command: npx tsx tools/replacements/main.ts coverage
method: |
  Each finding of `diff` that a class, member or overload is absent or deprecated is counted once, by the answer that it
  gets: code to paste, advice in words, or the reason that nothing replaces it.
caveat: |
  The entries were written, by a model, from these very lists, so the share says how complete the data is and not how
  it would do on another route. Words and reasons are checked only in that the keys which they name exist. One entry
  may answer many findings, such as the hundred classes of Qt 5's media back ends.
rows: []
