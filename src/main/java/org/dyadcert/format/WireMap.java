package org.dyadcert.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.dyadcert.circuit.Circuit;
import org.dyadcert.circuit.Gate;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.format.model.Layout;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;

/** Renumbers the wires of a claim's right file, and warns where the two files may not line up. */
public final class WireMap {
  public static final String BY_NAMES = "names";

  private WireMap() {}

  /** The map is {@link #BY_NAMES}, or lists for each wire of RIGHT the wire of LEFT that it is. */
  public static CircuitFile apply(String map, CircuitFile left, CircuitFile right) {
    int[] image = map.equals(BY_NAMES) ? byNames(left, right) : byList(map, left, right);
    int wires = Math.max(image.length, Arrays.stream(image).max().orElse(-1) + 1);
    List<Gate> gates = new ArrayList<>();
    for (Gate gate : right.circuit().gates()) {
      gates.add(gate.renamed(wire -> image[wire]));
    }
    Layout layout = right.layout().renumbered(image, wires);
    return new CircuitFile(
        right.name(), new Circuit(wires, gates), right.lines(), layout, right.notes());
  }

  private static int[] byNames(CircuitFile left, CircuitFile right) {
    Map<String, Integer> places = places(left);
    List<String> names = right.layout().wireNames();
    int[] image = new int[names.size()];
    int next = places.size();
    for (int wire = 0; wire < image.length; wire++) {
      Integer place = places.get(names.get(wire));
      image[wire] = place == null ? next++ : place;
      if (image[wire] >= Math.max(places.size(), image.length)) {
        throw new BadInputException(
            "--map names: "
                + right.name()
                + " has the wire "
                + Source.quote(names.get(wire))
                + ", which "
                + left.name()
                + " lacks; give a list of wires instead");
      }
    }
    return image;
  }

  private static int[] byList(String map, CircuitFile left, CircuitFile right) {
    String[] entries = map.split(",", -1);
    int count = right.circuit().wires();
    if (entries.length != count) {
      throw new BadInputException(
          "--map: expected \"names\", or one entry for each of the "
              + count
              + " wires of "
              + right.name()
              + ", and found "
              + Source.quote(map));
    }
    int wires = Math.max(count, left.circuit().wires());
    int[] image = new int[count];
    BitSet taken = new BitSet();
    Map<String, Integer> places = places(left);
    for (int wire = 0; wire < count; wire++) {
      String entry = entries[wire].strip();
      image[wire] =
          entry.matches("[0-9]{1,9}") ? Integer.parseInt(entry) : places.getOrDefault(entry, wires);
      if (image[wire] >= wires || taken.get(image[wire])) {
        throw new BadInputException(
            "--map: "
                + Source.quote(entry)
                + ": expected each entry once, as a wire from 0 to "
                + (wires - 1)
                + " or a name in "
                + left.name());
      }
      taken.set(image[wire]);
    }
    return image;
  }

  private static Map<String, Integer> places(CircuitFile file) {
    Map<String, Integer> places = new HashMap<>();
    for (String name : file.layout().wireNames()) {
      places.put(name, places.size());
    }
    return places;
  }

  /** Notes and warnings on comparing two files wire by wire. */
  public static List<String> remarks(CircuitFile left, CircuitFile right) {
    List<String> remarks = new ArrayList<>();
    int extra = left.circuit().wires() - right.circuit().wires();
    if (extra != 0) {
      remarks.add(
          "note: "
              + (extra > 0 ? right : left).name()
              + " is narrower, and was padded with "
              + Math.abs(extra)
              + " idle wire(s) at the end");
    }
    List<String> names = left.layout().wireNames();
    List<String> others = right.layout().wireNames();
    if (!names.equals(others) && new HashSet<>(names).equals(new HashSet<>(others))) {
      remarks.add(
          "warning: the files declare the same wire names in different orders; wires match by"
              + " position, and --map names matches them by name");
    }
    Map<String, Integer> bits = measured(left);
    Map<String, Integer> otherBits = measured(right);
    if (!new HashSet<>(bits.values()).equals(new HashSet<>(otherBits.values()))) {
      remarks.add("warning: the files measure different wires; measurements are not compared");
    } else if (!bits.equals(otherBits)) {
      remarks.add("warning: the files measure into different bits; measurements are not compared");
    }
    return remarks;
  }

  /** For each bit, the wire whose value it ends with. */
  private static Map<String, Integer> measured(CircuitFile file) {
    Map<String, Integer> bits = new HashMap<>();
    for (Layout.Measurement measurement : file.layout().measurements()) {
      bits.put(
          measurement.bit().isEmpty() ? " " + measurement.wire() : measurement.bit(),
          measurement.wire());
    }
    return bits;
  }
}
