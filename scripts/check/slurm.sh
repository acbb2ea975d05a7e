#!/usr/bin/env bash
# Runs slurm/campaign.sbatch on a real one-node Slurm, requeues and kills tasks of a fuzz run and of a census, and compares
# the merged shards with unsharded runs. Needs root and Debian's slurmctld, slurmd, slurm-client, munge, iproute2 and procps.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

# The cluster gets network and process namespaces of its own: it can reach nothing, and ends with this script.
if [[ ${1:-} != inside ]]; then
  exec timeout 240 unshare --net --uts --pid --fork --kill-child --mount-proc "$0" inside
fi
ip link set lo up
ip addr add 127.0.0.2/8 dev lo
hostname localhost

scratch=$(mktemp -d)
trap 'status=$?; [[ $status == 0 ]] || tail -n 20 ./*.log ./*.out; rm -rf "$scratch"' EXIT
cd "$scratch"
chmod 755 .
mkdir state spool
export SLURM_CONF=$scratch/slurm.conf BIREL=$root/dist/birel.cjs
cat >"$SLURM_CONF" <<CONF
ClusterName=local
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$scratch/munge.sock,cred_expire=5
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/ctld.pid
SlurmdPidFile=$scratch/d.pid
ProctrackType=proctrack/linuxproc
MailProg=/bin/true
SchedulerParameters=sched_interval=1,batch_sched_delay=0
NodeName=localhost NodeAddr=127.0.0.1 CPUs=1
PartitionName=main Nodes=localhost Default=YES State=UP
CONF

until_true() {
  until "$@" >/dev/null 2>&1; do sleep 0.1; done
}
has_rows() { [[ $(wc -l <"$1") -gt ${2:-50} ]]; }
is_idle() { [[ $(sinfo --noheader --format=%t) == idle ]]; }
is_drained() { [[ -z $(squeue --noheader) ]]; }
was_requeued() {
  grep -q 'interrupted; to go on\|REQUEUE' "slurm-$1.out" || { echo "task $1 was not requeued" >&2; exit 1; }
}
same_run() {
  # The fifth column is the time that a case took.
  diff <(cut -d, -f1-4,6- "$1/cases.csv") <(cut -d, -f1-4,6- "$2/cases.csv")
  for file in "${@:3}"; do diff "$1/$file" "$2/$file"; done
}

mungekey --create --keyfile="$scratch/munge.key"
munged --foreground --force --socket="$scratch/munge.sock" --key-file="$scratch/munge.key" \
  --pid-file="$scratch/munge.pid" --seed-file="$scratch/munge.seed" >munged.log 2>&1 &
until_true test -S munge.sock
slurmctld -D >slurmctld.log 2>&1 &
slurmd -D -N localhost >slurmd.log 2>&1 &
until_true is_idle

campaign=(fuzz --count 6000 --seed 5)
# These tasks are the shards 1, 2 and 3.
job=$(sbatch --parsable --array=1-5:2 "$root/slurm/campaign.sbatch" shards "${campaign[@]}")
until_true has_rows shards/shard-1/cases.csv
scontrol requeue "${job}_1"
until_true has_rows shards/shard-2/cases.csv
scancel --batch --signal=USR1 "${job}_3"
until_true has_rows shards/shard-3/cases.csv
pkill -KILL -f -- '--shard 3/3'
until_true is_drained

was_requeued "${job}_1"
was_requeued "${job}_3"
grep -q 'starts again' "slurm-${job}_5.out"
"$BIREL" merge shards --out merged
"$BIREL" "${campaign[@]}" --out whole
same_run merged whole growth.csv

# This census has counterexamples, which give status 1.
finds() { "$@" >/dev/null || [[ $? == 1 ]]; }
census=(census --size 7 --steps 50000)
# The recipe is the manual's, with a small census in place of its campaign.
mkdir bin
ln -s "$BIREL" bin/birel
ln -s "$root/slurm" slurm
PATH=$scratch/bin:$PATH
eval "$(grep -A1 '^job=' "$root/docs/ci.md" | sed "s|/scratch/night|census|g; s|1-64|1-2|; s|fuzz [^)]*|${census[*]}|")"
until_true has_rows census/shard-1/cases.csv 5
scancel --batch --signal=USR1 "${job}_1"
until_true is_drained
was_requeued "${job}_1"
finds "$BIREL" "${census[@]}" --out census-whole --no-report
same_run census/all census-whole growth.csv open.csv growing.csv table.tex
# A merge writes a finding's fields in another order.
findings_in() { sed 's/,$//' "$1"/findings/*.json | sort; }
diff <(findings_in census/all) <(findings_in census-whole)
echo "Slurm: the shards of a fuzz run and of a census, some of them requeued or killed, equal the unsharded runs."
