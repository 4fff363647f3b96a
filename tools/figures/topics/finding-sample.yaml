title: "A sample of diff's findings, tried"
command: npx tsx tools/audit/main.ts
method: |
  200 errors and warnings were drawn by seed from nine routes between Qt 5, Qt 6 and their Python bindings: 15 of each
  signature rule, and 95 of the other rules. Each has model-written code for its source and its target, which runs in
  Python or compiles in C++, and shares nothing with the trials.
caveat: |
  What needs a network, a bus, a device or headers beyond qtbase is not tried, or only at one end. Those are the
  findings that the trials could not reach either, so they are the likeliest to be false. The sample is fixed in
  `tools/audit/sample.yaml`, and is not drawn again when the rules change. It was drawn before the rules learnt of
  parameters that widen to a base class, among other small changes; no rule was changed because of it.
rows:
  - { Rule: overload-missing, Drawn: 15, True at both ends: 8, True at one: 2, Not tried: 5, "False": 0 }
  - { Rule: parameter-missing, Drawn: 15, True at both ends: 6, True at one: 1, Not tried: 7, "False": 1 }
  - { Rule: parameter-type, Drawn: 15, True at both ends: 13, True at one: 0, Not tried: 2, "False": 0 }
  - { Rule: keyword-name, Drawn: 15, True at both ends: 13, True at one: 0, Not tried: 1, "False": 1 }
  - { Rule: default-value, Drawn: 15, True at both ends: 8, True at one: 0, Not tried: 7, "False": 0 }
  - { Rule: result-shape, Drawn: 15, True at both ends: 9, True at one: 1, Not tried: 4, "False": 1 }
  - { Rule: result-type, Drawn: 15, True at both ends: 14, True at one: 0, Not tried: 1, "False": 0 }
  - { Rule: absent, Drawn: 51, True at both ends: 33, True at one: 10, Not tried: 8, "False": 0 }
  - { Rule: moved-module, Drawn: 3, True at both ends: 3, True at one: 0, Not tried: 0, "False": 0 }
  - { Rule: behaviour, Drawn: 24, True at both ends: 24, True at one: 0, Not tried: 0, "False": 0 }
  - { Rule: counterpart, Drawn: 1, True at both ends: 1, True at one: 0, Not tried: 0, "False": 0 }
  - { Rule: enum-scoping, Drawn: 10, True at both ends: 9, True at one: 1, Not tried: 0, "False": 0 }
  - { Rule: renamed, Drawn: 1, True at both ends: 1, True at one: 0, Not tried: 0, "False": 0 }
  - { Rule: binding-only, Drawn: 4, True at both ends: 4, True at one: 0, Not tried: 0, "False": 0 }
  - { Rule: deprecated, Drawn: 1, True at both ends: 0, True at one: 1, Not tried: 0, "False": 0 }
