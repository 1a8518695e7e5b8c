#!/bin/sh
# Runs a Slurm cluster of one node in the folder $1, until standard input ends.
# Start it in new network, UTS and PID namespaces: the daemons then end with it.
set -eu
cd "$1"
export SLURM_CONF="$PWD/slurm.conf"

hostname localhost
ip link set lo up
# Slurm's name lookups find nothing on a machine with no address beyond loopback.
ip link add outer type veth peer name inner
ip address add 192.0.2.1/24 dev outer
ip link set outer up

# The task that removes the folder fail-next fails.
cat >prolog <<END
#!/bin/sh
! rmdir '$PWD/fail-next' 2>/dev/null
END
chmod +x prolog

cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$PWD/munge.socket
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
TaskProlog=$PWD/prolog
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
MaxArraySize=3
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES State=UP
END
mkdir state spool

(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --force --key-file="$PWD/munge.key" --socket="$PWD/munge.socket" \
  --pid-file="$PWD/munge.pid" --seed-file="$PWD/munge.seed" --log-file="$PWD/munge.log"
slurmctld -D &
slurmd -D &

tries=0
until [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; do
  tries=$((tries + 1))
  [ "$tries" -lt 300 ]
  sleep 0.2
done
echo "cluster ready"
cat >/dev/null
