name: Qt Rosetta check
description: Annotate what must change in Python code for another Qt binding, or for another release of one.
inputs:
  paths:
    description: Files and folders, one a line.
    default: .
  from:
    description: The binding that the code is written for, such as pyqt5.
    required: true
  to:
    description: The bindings to port it to, with commas between them, such as pyside6,pyside6@6.5.
    required: true
  baseline:
    description: A file of accepted findings.
    default: ""
  fail-on:
    description: The mildest severity that fails the step, or never.
    default: error
  sarif:
    description: Also write a SARIF log to this file.
    default: ""
runs:
  using: composite
  steps:
    - name: Build qt-rosetta
      shell: bash
      working-directory: ${{ github.action_path }}
      run: test -f dist/cli.js || npm ci --no-audit --no-fund
    - name: Check
      shell: bash
      # Inputs go through the environment, so that none is read as shell code.
      env:
        PATHS: ${{ inputs.paths }}
        FROM: ${{ inputs.from }}
        TO: ${{ inputs.to }}
        BASELINE: ${{ inputs.baseline }}
        FAIL_ON: ${{ inputs.fail-on }}
        SARIF: ${{ inputs.sarif }}
      run: |
        paths=()
        while IFS= read -r path; do if [ -n "$path" ]; then paths+=("$path"); fi; done <<< "$PATHS"
        check() {
          node "$GITHUB_ACTION_PATH/dist/cli.js" check --from "$FROM" --to "$TO" ${BASELINE:+--baseline "$BASELINE"} "$@" -- "${paths[@]}"
        }
        check --fail-on never --format markdown >> "$GITHUB_STEP_SUMMARY"
        if [ -n "$SARIF" ]; then check --fail-on never --format sarif --out "$SARIF"; fi
        check --fail-on "$FAIL_ON" --format github
