# shellcheck shell=bash
# Waits for its input to close, which the kernel sees to however Edgebed ends. Then it ends the
# command's processes: those in this private mount namespace, and those that left it but still
# carry this network's folder in their environment.
# Arguments: that folder, and the mount namespace of the rest of the machine.
trap '' HUP INT TERM
[ "$(readlink /proc/$$/ns/mnt)" != "$2" ] || exit 1
read -r _

# Sends a signal to them all, and fails if there are none.
signal() {
  marked=$(grep -lszxF "EDGEBED_NET=$folder" /proc/[0-9]*/environ)
  found=1
  for process in /proc/[0-9]*; do
    case $marked in
      *"$process/"*) ;;
      *) [ "$process/ns/mnt" -ef /proc/$$/ns/mnt ] || continue ;;
    esac
    [ "$process" != /proc/$$ ] && kill "-$1" "${process#/proc/}" && found=0
  done
  return $found
}

folder=$1
if signal TERM; then
  for _ in 1 2 3 4 5 6 7 8 9 10; do
    signal 0 || break
    sleep 0.1
  done
  for _ in 1 2 3 4 5; do
    signal KILL || break
  done
fi
umount -l "$folder"
rmdir "$folder"
