package io.edgebed.hosts.docker;

import com.github.dockerjava.api.model.HostConfig;
import io.edgebed.scenario.HostKeys;
import io.edgebed.schemes.cdn.Role;
import io.edgebed.schemes.settings.Settings;
import io.edgebed.units.ByteSize;
import org.jspecify.annotations.Nullable;

/**
 * What one container may use; null for no limit.
 *
 * @param memoryKey the scenario key that sets the memory
 */
record Limits(@Nullable Double cpus, @Nullable ByteSize memory, String memoryKey) {
  static final Limits NONE = new Limits(null, null, "");

  static Limits of(Role role, Settings settings) {
    return new Limits(
        settings.find(HostKeys.cpus(role)).orElse(null),
        settings.find(HostKeys.memory(role)).orElse(null),
        HostKeys.memory(role).path());
  }

  HostConfig config() {
    var config = new HostConfig();
    if (cpus != null) {
      config.withNanoCPUs(Math.round(cpus * 1e9));
    }
    if (memory != null) {
      // Swap would turn too little memory into plausible, slow numbers.
      config.withMemory(memory.bytes()).withMemorySwap(memory.bytes());
    }
    return config;
  }

  String memoryCure() {
    return memory == null ? "Use fewer hosts." : "Raise " + memoryKey + " above " + memory + ".";
  }
}
