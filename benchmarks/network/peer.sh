#!/usr/bin/env bash
# peer.sh SCRIPT ns3 PROGRAM ONE_WAY_MS | SCRIPT tbf MBIT_PER_S QUEUE_BYTES
# Joins hosts a and b by another tool's link and runs SCRIPT. harness.py starts it in private
# PID, mount and network namespaces.
set -euo pipefail
[ $$ -eq 1 ] || { echo "peer.sh must run in namespaces of its own" >&2; exit 2; }
mount -t tmpfs peer /run

on() { ip netns exec "$@"; }
export -f on
export EDGEBED_IP_b=10.0.0.2

# host NAME ADDRESS BRIDGE: offloads are off, since the peers handle one packet at a time.
host() {
  ip netns add "$1"
  ip link add "to-$1" up master "$3" type veth peer name eth0 netns "$1"
  on "$1" ip address add "$2/24" dev eth0
  on "$1" ip link set eth0 up
  # By route, since a socket that starts as BBR goes on pacing after it is told to use CUBIC.
  on "$1" ip route replace 10.0.0.0/24 dev eth0 congctl cubic
  on "$1" ethtool --offload eth0 tx off tso off gso off >/dev/null
}

ip link add left up type bridge
host a 10.0.0.1 left
case $2 in
  ns3)
    ip link add right up type bridge
    host b "$EDGEBED_IP_b" right
    for side in left right; do
      ip tuntap add mode tap name "tap-$side"
      ip link set "tap-$side" up promisc on master "$side"
    done
    "$3" "${4}ms" tap-left tap-right &
    ;;
  tbf)
    # On the bridge's way out, so that the sender's kernel does not see the queue. A frame there
    # has its 14-byte header already; 24 more make Ethernet's 38.
    host b "$EDGEBED_IP_b" left
    tc qdisc add dev to-b root tbf rate "${3}mbit" overhead 24 burst 15k limit "$4"
    ;;
esac
for _ in {1..10}; do
  on a ping -c 1 -W 1 "$EDGEBED_IP_b" >/dev/null && break
done
bash -c "$1"
