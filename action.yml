name: birel gate
description: Runs a prover for modal logic on your formulas, and fails if it is wrong or has fallen behind its baseline.

inputs:
  tool:
    description: The shell command that runs your prover on the formula in "$BIREL_FILE".
    required: true
  file:
    description: A file or a folder of formulas, or several, one on each line.
    required: true
  baseline:
    description: The file that `birel bench --renew` wrote. Without one, only wrong verdicts and crashes fail.
    default: ""
  flags:
    description: Further flags of `birel bench`, one on each line, such as `--timeout 10`. Values need no quotation marks.
    default: ""
  out:
    description: The run folder, which gets report.html and summary.md.
    default: birel-bench

runs:
  using: composite
  steps:
    - name: Build birel
      shell: bash
      run: cd "$GITHUB_ACTION_PATH" && { [[ -f dist/birel.cjs ]] || npm ci --include=dev --no-audit --no-fund; }
    - name: Run the gate
      shell: bash
      # Inputs reach the script as variables, so none of their text is read as a command here.
      env:
        TOOL: ${{ inputs.tool }}
        FILES: ${{ inputs.file }}
        BASELINE: ${{ inputs.baseline }}
        FLAGS: ${{ inputs.flags }}
        OUT: ${{ inputs.out }}
      run: bash "$GITHUB_ACTION_PATH/scripts/action-gate.sh"
