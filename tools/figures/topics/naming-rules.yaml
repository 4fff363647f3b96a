title: "The naming rules alone"
command: npx vitest run --project unit test/bindings/hidden-hints.test.ts
method: |
  The docs of QtJambi 6 and of the Rust crates name the C++ declaration that each member wraps. The test hides those
  statements and counts how often the naming rules reach the same key.
caveat: |
  What the docs say a class wraps is not hidden. Most misses are accessors of undocumented fields, and irregular names
  such as `join` for `QThread::wait`.
rows:
  - { Column: jambi6, Members: 24693, Same key: 98.94%, Another key: 37, No key: 223 }
  - { Column: rust, Members: 27251, Same key: 99.28%, Another key: 8, No key: 188 }
