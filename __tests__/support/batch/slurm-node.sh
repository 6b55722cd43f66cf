#!/usr/bin/env bash
# Usage: slurm-node.sh FOLDER
# Runs a one-node Slurm in a fresh network namespace, until standard input closes.
set -euo pipefail
folder=$1
export SLURM_CONF=$folder/slurm.conf
PATH=$PATH:/usr/sbin

[[ $(ip -o address | wc -l) == 0 ]] || { echo 'This is no fresh namespace.' >&2; exit 1; }
hostname localhost
ip link set lo up
# Open MPI and Slurm's name look-ups want an interface besides loopback. This one leads nowhere.
ip link add name near type veth peer name far
ip address add 192.0.2.1/24 dev near
ip link set near up
ip link set far up

mkdir -p "$folder"/{state,spool}
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$folder/munge.socket
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
KillWait=10
ReturnToService=2
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=16
PartitionName=main Nodes=localhost Default=YES
PartitionName=short Nodes=localhost MaxTime=1
CONF

mungekey --create --keyfile "$folder/munge.key"
munged --foreground --force --key-file "$folder/munge.key" --socket "$folder/munge.socket" \
  --pid-file "$folder/munge.pid" --seed-file "$folder/munge.seed" &>"$folder/munged.log" &
until [[ -S $folder/munge.socket ]]; do kill -0 $!; sleep 0.1; done
slurmctld -D &>"$folder/slurmctld.log" &
slurmd -D &>"$folder/slurmd.log" &
trap 'kill $(jobs -p); wait' EXIT
until [[ $(sinfo --noheader --partition main --format %T 2>/dev/null) == idle ]]; do
  ((SECONDS < 60)) || { tail "$folder"/*.log >&2; exit 1; }
  sleep 0.2
done
echo "$$"
cat >/dev/null
scancel --user "$(id -un)"
