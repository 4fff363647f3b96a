title: "Present and absent, at run time"
command: npx vitest run --project corpus test/corpus/probe/presence.test.ts
method: |
  A script asks the running binding for each name that is shown as present, and for each likely spelling of a member
  that is shown as absent. It shares no code with the recorder.
caveat: |
  Only names are tried, on Linux. Classes in a module that is not installed go unchecked.
