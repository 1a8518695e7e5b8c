package io.edgebed.hosts;

import io.edgebed.RunFailedException;
import io.edgebed.node.worker.Message;
import io.edgebed.node.worker.MessageStream;
import io.edgebed.node.worker.Worker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Worker JVMs that are children of this process and step into the hosts' namespaces. */
final class WorkerPool implements AutoCloseable {
  private static final int MOST_WORKERS = 4;

  private final List<Process> processes = new ArrayList<>();
  private final List<WorkerLink> links = new ArrayList<>();

  /** Starts a worker for each core that the packet loop leaves free, and at least one. */
  WorkerPool() {
    int count = Math.max(1, Math.min(MOST_WORKERS, Runtime.getRuntime().availableProcessors() - 1));
    try {
      while (processes.size() < count) {
        Process process =
            new ProcessBuilder(command()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        processes.add(process);
        links.add(
            new WorkerLink(
                new MessageStream(process.getInputStream(), process.getOutputStream()),
                () -> obituary(process)));
      }
    } catch (IOException e) {
      close();
      throw new RunFailedException("cannot start a worker: " + e.getMessage(), e);
    }
  }

  /** Deals the sites, each in the namespace at its path, to the workers in turn. */
  List<LiveHosts.Crew> crews(List<Path> namespaces) {
    List<LiveHosts.Crew> crews = new ArrayList<>();
    for (int worker = 0; worker < links.size(); worker++) {
      List<Message.Berth> berths = new ArrayList<>();
      for (int site = worker; site < namespaces.size(); site += links.size()) {
        berths.add(new Message.Berth(site, namespaces.get(site).toString()));
      }
      crews.add(new LiveHosts.Crew(links.get(worker), berths));
    }
    return crews;
  }

  private static List<String> command() {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(Worker.JVM_OPTIONS);
    command.addAll(List.of("-Xms128m", "-Xmn64m", "-XX:MaxRAMPercentage=40"));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.endsWith(".tmpdir") || name.startsWith("io.netty."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
    return command;
  }

  private static String obituary(Process process) {
    process.onExit().completeOnTimeout(process, 2, TimeUnit.SECONDS).join();
    String who = "the worker process " + process.pid();
    if (process.isAlive()) {
      return who + " stopped making sense";
    }
    int status = process.exitValue();
    return status > 128
        ? who
            + " was killed by signal "
            + (status - 128)
            + ". If nobody did that, the machine may be out of memory."
        : who + " ended with status " + status + "; any messages of its own are above.";
  }

  @Override
  public void close() {
    processes.forEach(Process::destroyForcibly);
    processes.forEach(process -> process.onExit().join());
  }
}
