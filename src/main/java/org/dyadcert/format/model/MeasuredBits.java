package org.dyadcert.format.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;

/** Which wire each classical bit of a file ends with. A later measurement replaces an earlier. */
public final class MeasuredBits {
  private MeasuredBits() {}

  /** A measurement into no bit has a name of its own, which no bit can have. */
  public static Map<String, Integer> byName(Layout layout) {
    Map<String, Integer> bits = new HashMap<>();
    for (Layout.Measurement measurement : layout.measurements()) {
      bits.put(
          measurement.bit().isEmpty() ? " " + measurement.wire() : measurement.bit(),
          measurement.wire());
    }
    return bits;
  }

  /**
   * The names of the bits by their places, counted through the registers that are measured into.
   * Measurements into no bit come last, in the order of their wires.
   */
  public static SortedMap<Long, String> places(Layout layout) {
    Map<String, Long> sizes = new HashMap<>();
    for (Layout.Measurement measurement : layout.measurements()) {
      sizes.put(StringUtils.substringBefore(measurement.bit(), '['), 0L);
    }
    long next = 0;
    for (Layout.Register register : layout.classical()) {
      if (sizes.replace(register.name(), next) != null) {
        next += register.size();
      }
    }
    SortedMap<Long, String> places = new TreeMap<>();
    SortedSet<Integer> unstored = new TreeSet<>();
    for (Layout.Measurement measurement : layout.measurements()) {
      String bit = measurement.bit();
      if (bit.isEmpty()) {
        unstored.add(measurement.wire());
      } else {
        long index =
            bit.endsWith("]") ? Long.parseLong(StringUtils.substringBetween(bit, "[", "]")) : 0;
        places.put(sizes.getOrDefault(StringUtils.substringBefore(bit, '['), 0L) + index, bit);
      }
    }
    for (int wire : unstored) {
      places.put(next++, " " + wire);
    }
    return places;
  }

  /** The measured wires in the order of their bits, each once. */
  public static List<Integer> wires(Layout layout) {
    Map<String, Integer> bits = byName(layout);
    Set<Integer> wires = new LinkedHashSet<>();
    for (String bit : places(layout).values()) {
      wires.add(bits.get(bit));
    }
    return List.copyOf(wires);
  }
}
