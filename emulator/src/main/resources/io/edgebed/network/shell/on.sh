#!/bin/sh
# on HOST COMMAND...: runs a program on one of the hosts of 'edgebed net'.
edgebed_hosts=${0%/bin/on}/hosts
if [ $# -eq 0 ] || [ "$1" != "${1##*/}" ] || [ ! -f "$edgebed_hosts/$1" ]; then
  case ${1:--} in
    -*) echo "usage: on HOST [COMMAND...]" ;;
    *) echo "on: there is no host '$1'." ;;
  esac >&2
  echo "Hosts: $(cd "$edgebed_hosts" && printf '%s\n' * | head -n 40 | paste -s -d ' ')" >&2
  exit 2
fi
edgebed_host=$1
shift
[ "${1-}" != -- ] || shift
[ $# -gt 0 ] || set -- "${SHELL:-/bin/sh}"
# shellcheck disable=SC1090 # each host has a file that says how to enter it
. "$edgebed_hosts/$edgebed_host"
