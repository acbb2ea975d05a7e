#!/usr/bin/env bash
# The gate of action.yml, which says what the variables hold. Whatever happens, the job's summary tells of it.
set -euo pipefail
birel=$(dirname "$0")/../dist/birel.cjs

words=(bench "--tool=$TOOL" "--out=$OUT" --overwrite)
[[ -z $BASELINE ]] || words+=("--baseline=$BASELINE")
while read -r file; do
  [[ -z $file ]] || words+=("--file=$file")
done <<<"${FILES//$'\r'/}"
while read -r flag value; do
  if [[ $flag == *=* ]]; then words+=("$flag${value:+ $value}"); else words+=(${flag:+"$flag"} ${value:+"$value"}); fi
done <<<"${FLAGS//$'\r'/}"

# GitHub does not hold a step to `required`. Without files, birel would run its own suites.
if [[ -z ${TOOL//[[:space:]]/} || -z ${FILES//[[:space:]]/} ]]; then
  echo 'birel: the action needs both `tool` and `file`' | tee -a "$GITHUB_STEP_SUMMARY" >&2
  exit 2
fi

started=$(mktemp)
errors=$(mktemp)
status=0
node "$birel" "${words[@]}" 2>"$errors" || status=$?
cat "$errors" >&2

# A run that was refused leaves the summary of an earlier one in place.
if [[ -f $OUT/summary.md && ! $OUT/summary.md -ot $started ]]; then cat "$OUT/summary.md" >>"$GITHUB_STEP_SUMMARY"; fi
if [[ $status != [013] || ! -f $OUT/summary.md ]]; then
  { printf '\n## birel bench ended with status %s\n\n' "$status"; sed 's/^/    /' "$errors"; } >>"$GITHUB_STEP_SUMMARY"
fi
rm -f "$started" "$errors"
exit "$status"
