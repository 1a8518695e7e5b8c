package io.edgebed.network;

import io.edgebed.Installation;
import io.edgebed.Prerequisites;
import io.edgebed.cli.Launcher;
import io.edgebed.network.kernel.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What tests that send real packets need. */
public final class Emulation {
  private static final Optional<String> OBSTACLE = Machine.obstacle();

  /**
   * In a private mount namespace: gives /dev/net/tun the mode $1, and shows the installation $2 at
   * /mnt, as its own path may be closed to others. Then runs the rest as the user nobody.
   */
  private static final String AS_NOBODY =
      """
      set -e
      mount -t tmpfs -o mode=755 none /dev/net
      mknod -m "$1" /dev/net/tun c 10 200
      mount --bind "$2" /mnt
      shift 2
      cd /tmp
      exec setpriv --reuid 65534 --regid 65534 --clear-groups env HOME=/nonexistent "$@"
      """;

  private Emulation() {}

  /** Goes on only if this machine can emulate. */
  public static void require() {
    Prerequisites.require(
        OBSTACLE.isEmpty(), "this machine cannot emulate: " + OBSTACLE.orElse(""));
  }

  /**
   * The launcher with these arguments, run by an ordinary user on a desktop-like machine. Files
   * that it reads or writes must be open to everyone.
   */
  public static ProcessBuilder unprivileged(String... arguments) {
    require();
    return Machine.isPrivileged()
        ? asNobody("666", arguments)
        : new ProcessBuilder(Launcher.command(arguments));
  }

  /**
   * The launcher, run by an ordinary user who may not open /dev/net/tun. It takes root to set up.
   */
  public static ProcessBuilder withoutTunAccess(String... arguments) {
    require();
    Prerequisites.require(Machine.isPrivileged(), "only root can take /dev/net/tun away");
    return asNobody("600", arguments);
  }

  private static ProcessBuilder asNobody(String tunMode, String... arguments) {
    Prerequisites.requirePrograms("unshare", "setpriv", "mount", "mknod");
    List<String> command =
        new ArrayList<>(List.of("unshare", "--mount", "sh", "-c", AS_NOBODY, "sh"));
    command.addAll(
        List.of(tunMode, Installation.home().toAbsolutePath().toString(), "/mnt/edgebed"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }
}
