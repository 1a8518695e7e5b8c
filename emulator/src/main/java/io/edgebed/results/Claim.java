package io.edgebed.results;

import io.edgebed.input.BadInputException;
import io.edgebed.input.Location;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/** One command's hold on a folder of results. It decides what may be kept and what replaced. */
public final class Claim implements AutoCloseable {
  private static final String LOCK = ".lock";
  private static final List<String> DERIVED =
      Stream.concat(Stream.of(ResultFolder.SUMMARY, ResultFolder.REPORT), RunTables.FILES.stream())
          .toList();

  /** What the user asked for the runs that a folder already has. */
  public enum Existing {
    /** Only an unfinished experiment, asked for again just as it was, goes on. */
    PROTECT,
    /** They are kept, and whatever else is asked for is added. */
    RESUME,
    OVERWRITE
  }

  private final ResultFolder folder;
  private final FileChannel lock;

  private Claim(ResultFolder folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Takes a folder for an experiment, and writes its manifest.
   *
   * @param alsoWritten the names of further files and folders that the caller will put in it
   * @throws BadInputException if that would lose anything unasked; nothing is written then
   */
  public static Claim take(
      Path path, Manifest manifest, Existing existing, List<String> alsoWritten)
      throws IOException {
    var folder = new ResultFolder(path);
    check(folder, manifest, existing, alsoWritten);
    FileChannel lock;
    try {
      Files.createDirectories(path);
      lock =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw WholeFiles.cannotWrite(path, e);
    }
    var claim = new Claim(folder, lock);
    try {
      if (isHeldElsewhere(lock)) {
        throw refusal(
            folder,
            "another edgebed is writing to this folder. Wait for it, or use another --out.");
      }
      // Another command may have come and gone since the first look.
      check(folder, manifest, existing, alsoWritten);
      claim.prepare(manifest, existing);
      return claim;
    } catch (IOException | RuntimeException e) {
      claim.close();
      throw e;
    }
  }

  /**
   * Takes the first of PATH, PATH-2, PATH-3 and so on that is free or holds this experiment
   * unfinished.
   */
  public static Claim takeFirstFree(Path path, Manifest manifest, List<String> alsoWritten)
      throws IOException {
    for (int number = 1; ; number++) {
      Path candidate = number == 1 ? path : path.resolveSibling(path.getFileName() + "-" + number);
      try {
        return take(candidate, manifest, Existing.PROTECT, alsoWritten);
      } catch (BadInputException taken) {
        if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
          throw taken;
        }
      }
    }
  }

  private static void check(
      ResultFolder folder, Manifest wanted, Existing existing, List<String> alsoWritten)
      throws IOException {
    if (Files.exists(folder.path(), LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(folder.path())) {
      throw refusal(folder, "this is not a folder. Use another --out.");
    }
    if (!folder.holdsExperiment()) {
      requireNoStrangers(folder, alsoWritten);
      return;
    }
    Manifest old = folder.manifest();
    List<Cell> finished = old.runs().stream().filter(folder::has).toList();
    if (finished.isEmpty() || existing == Existing.OVERWRITE) {
      return;
    }
    String cure = " Use another --out, or --overwrite to replace them.";
    if (!old.fingerprint().equals(wanted.fingerprint())) {
      String other =
          old.version().equals(wanted.version())
              ? "another experiment"
              : "Edgebed " + old.version();
      throw refusal(folder, "this folder holds the results of " + other + "." + cure);
    }
    if (!new HashSet<>(wanted.runs()).containsAll(finished)) {
      throw refusal(
          folder,
          "this folder holds runs in other repeats or modes than are now asked for." + cure);
    }
    if (existing == Existing.PROTECT
        && (finished.size() == old.runs().size() || !old.runs().equals(wanted.runs()))) {
      throw refusal(
          folder,
          "this folder already holds results of this experiment. Use --resume to keep them and"
              + " run only what is missing, --overwrite to replace them, or another --out.");
    }
  }

  /** Even --overwrite replaces only Edgebed's own files: a links.csv may be someone's topology. */
  private static void requireNoStrangers(ResultFolder folder, List<String> alsoWritten)
      throws IOException {
    List<String> names = new ArrayList<>(DERIVED);
    names.addAll(List.of(ResultFolder.MANIFEST, ResultFolder.RUNS));
    names.addAll(alsoWritten);
    for (String name : names) {
      Path path = folder.path().resolve(name);
      if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
          && !(Files.isDirectory(path) && entries(path).isEmpty())) {
        throw refusal(
            folder,
            "this is not a folder of results, and its "
                + name
                + " would be replaced. Use another --out.");
      }
    }
  }

  private static boolean isHeldElsewhere(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException noLocks) {
      // Some clusters' file systems have none.
      return false;
    }
  }

  private void prepare(Manifest manifest, Existing existing) throws IOException {
    Path runs = folder.path().resolve(ResultFolder.RUNS);
    if (folder.holdsExperiment()) {
      List<Cell> finished = folder.manifest().runs().stream().filter(folder::has).toList();
      if (existing == Existing.OVERWRITE || finished.isEmpty()) {
        discard(finished.stream().map(Cell::id).toList());
      }
      for (Path entry :
          Stream.concat(entries(folder.path()).stream(), entries(runs).stream()).toList()) {
        if (String.valueOf(entry.getFileName()).startsWith(WholeFiles.PARTIAL)) {
          WholeFiles.delete(entry);
        }
      }
    }
    Files.createDirectories(runs);
    folder.write(manifest);
  }

  /** Deletes some runs, and the files that were made from them. */
  public void discard(List<String> ids) throws IOException {
    for (String name : DERIVED) {
      Files.deleteIfExists(folder.path().resolve(name));
    }
    for (String id : ids) {
      folder.remove(id);
    }
  }

  public ResultFolder folder() {
    return folder;
  }

  private static List<Path> entries(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.toList();
    }
  }

  private static BadInputException refusal(ResultFolder folder, String problem) {
    return new BadInputException(Location.of(folder.path().toString()), problem);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
