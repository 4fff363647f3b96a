title: "Replacements, run or compiled"
command: npx tsx tools/replacements/main.ts prove
method: |
  Each piece of code is [tried](maintaining/data.md#proof) as the advice shows it, once for each old key and
  column. The old code of an exact entry is run too, and the command fails unless the two agree.
caveat: |
  Each is run on one set of sample values. C++ is compiled against Qt 6.4 and Java against QtJambi 6.3, so newer API and
  modules beyond qtbase are not tried there. Nothing is constructed that could reach a network, a device or a printer.
  The Qt 4 columns cannot run, and the Rust crates wrap Qt 5, which has no replacements.
rows: []
