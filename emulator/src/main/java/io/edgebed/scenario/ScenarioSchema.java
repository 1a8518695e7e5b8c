package io.edgebed.scenario;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.edgebed.network.LinkModel;
import io.edgebed.schemes.Choice;
import io.edgebed.schemes.Presets;
import io.edgebed.schemes.settings.Key;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The scenario format as a JSON Schema, for editors. It is there to complete and explain keys, and
 * so it accepts more than {@code edgebed check} does.
 */
public final class ScenarioSchema {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final Pattern WORDS = Pattern.compile("[a-z0-9-]+(, [a-z0-9-]+)+");

  private ScenarioSchema() {}

  /** The schema's text, with the keys and names of any plugin on the class path. */
  public static String text() {
    ObjectNode root =
        JSON.objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", "Edgebed scenario");
    ObjectNode top = properties(root);
    root.putArray("required").add("schemes");
    top.putObject("format")
        .put("description", "The version of the scenario format.")
        .put("const", ScenarioParser.FORMAT);
    top.set("name", scalar("Names the report and the result folder; by default the file's name."));
    top.set("description", scalar("Shown at the top of the report."));
    top.set("schemes", listOf("The schemes to compare.", scheme()));
    top.set("links", listOf("Settings for single links.", link()));
    top.set("events", listOf("What happens at set times from the start of play.", event()));
    ObjectNode sweep =
        top.putObject("sweep")
            .put("description", "A list of values for any keys. Every combination is run.")
            .put("type", "object")
            .putObject("properties");
    for (Key<?> key : KeyCatalogue.all()) {
      place(root, key.path(), value(key));
      sweep.set(key.path(), listOf(key.help(), JSON.objectNode()));
    }
    return root.toPrettyString() + "\n";
  }

  /** A key may be written in its section or with dots, at any level. */
  private static void place(ObjectNode section, String path, ObjectNode value) {
    ObjectNode properties = properties(section);
    properties.set(path, value);
    int dot = path.indexOf('.');
    if (dot < 0) {
      return;
    }
    ObjectNode inner = properties.withObjectProperty(path.substring(0, dot));
    String rest = path.substring(dot + 1);
    place(inner, rest, value);
    if (rest.equals("kind") || rest.equals("file")) {
      inner.putArray("type").add("object").add("string");
    }
  }

  private static ObjectNode properties(ObjectNode section) {
    if (!section.has("type")) {
      section.put("type", "object");
    }
    return section.put("additionalProperties", false).withObjectProperty("properties");
  }

  private static ObjectNode value(Key<?> key) {
    String help = key.help() + " (" + key.type().description() + ")";
    ObjectNode value = scalar(help);
    if (Values.isList(key)) {
      value.withArrayProperty("type").add("array");
    } else if (WORDS.matcher(key.type().description()).matches()) {
      value = oneOf(key.help(), List.of(key.type().description().split(", ", -1)));
    }
    return key.defaultText() == null ? value : value.put("default", key.defaultText());
  }

  private static ObjectNode scheme() {
    ObjectNode mixed = JSON.objectNode();
    ObjectNode parts = properties(mixed);
    mixed.putArray("required").add("name");
    parts.set("name", scalar("What the results call it."));
    parts.set("like", oneOf("The scheme that it starts from.", Presets.known().keySet()));
    for (Axis axis : Axis.values()) {
      parts.set(
          axis.label(),
          oneOf(
              "Its choice on this axis.",
              axis.registry().all().stream().map(Choice::name).toList()));
    }
    ObjectNode own = parts.putObject("set").put("description", "Settings for this scheme alone.");
    KeyCatalogue.all().stream()
        .filter(key -> !KeyCatalogue.isShared(key))
        .forEach(key -> place(own, key.path(), value(key)));
    ObjectNode either = JSON.objectNode();
    either.putArray("anyOf").add(oneOf("A ready scheme.", Presets.known().keySet())).add(mixed);
    return either;
  }

  private static ObjectNode link() {
    ObjectNode link = linkSettings("link");
    properties(link).putObject("link").put("description", "A,B for both ways, or A>B for one.");
    return link;
  }

  private static ObjectNode event() {
    ObjectNode event = linkSettings("at");
    properties(event).set("at", scalar("When, such as 3s."));
    for (Scenario.Action action : Scenario.Action.values()) {
      boolean onHost = action == Scenario.Action.KILL || action == Scenario.Action.RESTART;
      properties(event)
          .putObject(action.label())
          .put("description", onHost ? "A host, such as edge-1." : "Links, as A,B or A>B.");
    }
    return event;
  }

  private static ObjectNode linkSettings(String required) {
    ObjectNode item = JSON.objectNode();
    LinkModel.keys()
        .forEach(key -> properties(item).set(KeyCatalogue.fold(key.name()), scalar(key.help())));
    item.putArray("required").add(required);
    return item;
  }

  private static ObjectNode scalar(String description) {
    ObjectNode scalar = JSON.objectNode().put("description", description);
    scalar.putArray("type").add("string").add("number").add("boolean");
    return scalar;
  }

  private static ObjectNode oneOf(String description, Collection<String> names) {
    ObjectNode choice = JSON.objectNode().put("description", description);
    names.forEach(choice.putArray("enum")::add);
    return choice;
  }

  private static ObjectNode listOf(String description, ObjectNode item) {
    return JSON.objectNode()
        .put("description", description)
        .put("type", "array")
        .set("items", item);
  }
}
