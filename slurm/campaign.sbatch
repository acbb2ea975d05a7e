#!/usr/bin/env bash
# Runs one shard of a campaign for each task of a job array. A second job merges them once all have ended:
#
#   job=$(sbatch --parsable --array=1-64 campaign.sbatch OUT fuzz --count 100000000 --seed 7)
#   sbatch --dependency="afterany:${job%;*}" --wrap 'birel merge OUT --out OUT/all'
#
# A hunt and a census, such as `census --size 12 --logic both`, are run in the same way.
#
# OUT must be on a file system that all nodes share. Set BIREL if the command is not `birel` on the PATH.
# A task carries on where it stopped if it is requeued or preempted, or if birel is killed, as for want of memory.
# One that you cancel stays stopped. To run some shards again, give their number: SHARDS=64 sbatch --array=5,17 ...
#
#SBATCH --job-name=birel
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@60
set -euo pipefail

# A case that kills birel each time must not hold the node for ever.
MOST_RESTARTS=5

refuse() {
  echo "$1" >&2
  exit 2
}

[[ $# -ge 2 && -n ${SLURM_ARRAY_TASK_ID:-} ]] ||
  refuse "usage: sbatch --array=1-N campaign.sbatch OUT fuzz|hunt|census [FLAG]..."
out=$1
shift

# Without SHARDS, the array's tasks share the whole campaign, however they are numbered.
index=$SLURM_ARRAY_TASK_ID
count=${SHARDS:-$SLURM_ARRAY_TASK_COUNT}
if [[ -z ${SHARDS:-} ]]; then
  first=$SLURM_ARRAY_TASK_MIN
  span=$((SLURM_ARRAY_TASK_MAX - first))
  step=$((count > 1 ? span / (count - 1) : 1))
  ((step * (count - 1) == span && (index - first) % step == 0)) ||
    refuse "the tasks are not evenly spaced; to run just these shards of N, set SHARDS=N"
  index=$(((index - first) / step + (first > 0)))
fi

# Slurm sends USR1 a minute before the time limit: stop cleanly, and queue up again.
requeue() {
  kill -TERM "$campaign" 2>/dev/null || true
  wait "$campaign" || true
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}"
  exit 0
}

for ((restarts = 0; ; restarts++)); do
  "${BIREL:-birel}" "$@" --shard "$index/$count" --workers "${SLURM_CPUS_PER_TASK:-1}" \
    --out "$out/shard-$index" --resume --no-report &
  campaign=$!
  trap requeue USR1
  status=0
  wait "$campaign" || status=$?
  ((status > 128 && restarts < MOST_RESTARTS)) || exit "$status"
  echo "birel was ended by a signal, with status $status, and starts again" >&2
  # If the whole task is being cancelled, its own signal comes meanwhile.
  sleep 1
done
