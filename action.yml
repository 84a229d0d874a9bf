name: lap-doc check
description: Fails if a proof, a claim or an answer in the repository is wrong
inputs:
  path:
    description: The book, folder or file to check
    default: .
  answers:
    description: The folder of answers. With it, every exercise needs a right one
    default: ""
  deny-warnings:
    description: Set to true to fail on warnings too
    default: "false"
runs:
  using: composite
  steps:
    - id: source
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find Cargo.lock src templates themes -type f | sort | git hash-object --stdin-paths | git hash-object --stdin)
        echo "key=lap-doc-$RUNNER_OS-$RUNNER_ARCH-$hash" >> "$GITHUB_OUTPUT"
    - id: cache
      uses: actions/cache/restore@v4
      with:
        path: ${{ runner.temp }}/lap-doc
        key: ${{ steps.source.outputs.key }}
    - if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: cargo install --locked --path "$GITHUB_ACTION_PATH" --root "$RUNNER_TEMP/lap-doc"
    - if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v4
      with:
        path: ${{ runner.temp }}/lap-doc
        key: ${{ steps.source.outputs.key }}
    - shell: bash
      env:
        TARGET: ${{ inputs.path }}
        ANSWERS: ${{ inputs.answers }}
        DENY_WARNINGS: ${{ inputs.deny-warnings }}
      run: |
        options=(--format github)
        [[ -z $ANSWERS ]] || options+=(--answers "$ANSWERS")
        [[ $DENY_WARNINGS != true ]] || options+=(--deny-warnings)
        "$RUNNER_TEMP/lap-doc/bin/lap-doc" check "${options[@]}" -- "$TARGET"
