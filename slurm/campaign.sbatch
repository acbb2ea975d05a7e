#!/usr/bin/env bash
# Runs one shard of a campaign for each task of a job array:
#
#   sbatch --array=1-64 slurm/campaign.sbatch OUT fuzz --count 100000000 --seed 7
#   birel merge OUT --out OUT/all
#
# A hunt and a census, such as `census --size 12 --logic both`, are run in the same way.
#
# OUT must be on a file system that all nodes share. Set BIREL if the command is not `birel` on the PATH.
# A task that is requeued, preempted or killed carries on where it stopped. To run some shards again, keep their
# number: SHARDS=64 sbatch --array=5,17 ...
#
#SBATCH --job-name=birel
#SBATCH --requeue
#SBATCH --open-mode=append
#SBATCH --signal=B:USR1@60
set -euo pipefail

if [[ $# -lt 2 || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "usage: sbatch --array=1-N campaign.sbatch OUT fuzz|hunt|census [FLAG]..." >&2
  exit 2
fi
out=$1
shift
shard="$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}"

"${BIREL:-birel}" "$@" --shard "$shard" --workers "${SLURM_CPUS_PER_TASK:-1}" \
  --out "$out/shard-$SLURM_ARRAY_TASK_ID" --resume --no-report &
campaign=$!

# Slurm sends USR1 a minute before the time limit: stop cleanly, and queue up again.
requeue() {
  kill -TERM "$campaign" 2>/dev/null || true
  wait "$campaign" || true
  scontrol requeue "${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}"
  exit 0
}
trap requeue USR1
wait "$campaign"
