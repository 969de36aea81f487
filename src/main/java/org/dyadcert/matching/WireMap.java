package org.dyadcert.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.dyadcert.format.model.CircuitFile;
import org.dyadcert.io.BadInputException;
import org.dyadcert.io.Source;

/**
 * Reads the value of {@code --map}: "names", or a list that gives for each wire of RIGHT the wire
 * of LEFT that it is. The list may begin with "names:" or "positions:" to say what its digits are.
 */
final class WireMap {
  private static final String NAMES = "names";
  private static final String POSITIONS = "positions";

  private final CircuitFile left;
  private final CircuitFile right;
  private final Map<String, Integer> places;
  private final int wires;

  private WireMap(CircuitFile left, CircuitFile right) {
    this.left = left;
    this.right = right;
    this.places = places(left);
    this.wires = Math.max(left.circuit().wires(), right.circuit().wires());
  }

  /** For each wire of RIGHT its new number. */
  static int[] image(String map, CircuitFile left, CircuitFile right) {
    WireMap reader = new WireMap(left, right);
    return map.equals(NAMES) ? reader.byNames() : reader.byList(map);
  }

  private int[] byNames() {
    List<String> names = right.layout().wireNames();
    int[] image = new int[names.size()];
    int next = places.size();
    for (int wire = 0; wire < image.length; wire++) {
      Integer place = places.get(names.get(wire));
      image[wire] = place == null ? next++ : place;
      if (image[wire] >= wires) {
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

  private int[] byList(String map) {
    String kind =
        map.startsWith(NAMES + ":") ? NAMES : map.startsWith(POSITIONS + ":") ? POSITIONS : "";
    String list = kind.isEmpty() ? map : map.substring(kind.length() + 1);
    String[] entries = list.split(",", -1);
    if (entries.length != right.circuit().wires()) {
      throw new BadInputException(
          "--map: expected \"names\", or one entry for each of the "
              + right.circuit().wires()
              + " wires of "
              + right.name()
              + ", and found "
              + Source.quote(map));
    }
    int[] asPositions = read(entries, true);
    int[] asNames = read(entries, false);
    boolean namesFit = firstUnfit(asNames) < 0;
    boolean positionsFit = firstUnfit(asPositions) < 0;
    if (kind.isEmpty() && namesFit && positionsFit && !Arrays.equals(asNames, asPositions)) {
      throw new BadInputException(
          "--map: "
              + Source.quote(list)
              + " is ambiguous: its digits are names in "
              + left.name()
              + " and also positions, and the two readings differ; write names: or positions: before the list");
    }
    int[] image = kind.equals(NAMES) || (kind.isEmpty() && namesFit) ? asNames : asPositions;
    int unfit = firstUnfit(image);
    if (unfit >= 0) {
      throw new BadInputException(
          "--map: "
              + Source.quote(entries[unfit].strip())
              + ": expected each entry once, as "
              + (kind.equals(NAMES) ? "" : "a wire from 0 to " + (wires - 1) + " or ")
              + "a name in "
              + left.name());
    }
    return image;
  }

  /** An entry that is no wire is read as one past the last. */
  private int[] read(String[] entries, boolean digitsArePositions) {
    int[] image = new int[entries.length];
    for (int wire = 0; wire < image.length; wire++) {
      String entry = entries[wire].strip();
      image[wire] =
          digitsArePositions && entry.matches("[0-9]{1,9}")
              ? Integer.parseInt(entry)
              : places.getOrDefault(
                  entry, places.getOrDefault(StringUtils.unwrap(entry, '"'), wires));
    }
    return image;
  }

  private int firstUnfit(int[] image) {
    BitSet taken = new BitSet();
    for (int wire = 0; wire < image.length; wire++) {
      if (image[wire] >= wires || taken.get(image[wire])) {
        return wire;
      }
      taken.set(image[wire]);
    }
    return -1;
  }

  /** Whether one file has all the other's names, and some of them at other positions. */
  static boolean namesDisagree(CircuitFile left, CircuitFile right) {
    boolean leftIsWider = left.circuit().wires() > right.circuit().wires();
    Map<String, Integer> wider = places(leftIsWider ? left : right);
    List<String> names = (leftIsWider ? right : left).layout().wireNames();
    boolean moved = false;
    for (int wire = 0; wire < names.size(); wire++) {
      Integer place = wider.get(names.get(wire));
      if (place == null) {
        return false;
      }
      moved |= place != wire;
    }
    return moved;
  }

  static Map<String, Integer> places(CircuitFile file) {
    Map<String, Integer> places = new HashMap<>();
    for (String name : file.layout().wireNames()) {
      places.put(name, places.size());
    }
    return places;
  }
}
