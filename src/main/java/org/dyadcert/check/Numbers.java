package org.dyadcert.check;

import static java.lang.Long.MAX_VALUE;
import static java.lang.Long.MIN_VALUE;
import static org.dyadcert.check.RejectedException.need;
import static org.dyadcert.check.Rejection.Reason.INDICES_NOT_DISTINCT;
import static org.dyadcert.check.Rejection.Reason.OUT_OF_RANGE;

import java.util.Arrays;

/** Lists of indices or wires. */
final class Numbers {
  /** Reads digits. Other text gives a number that is not spelled so, which callers then reject. */
  static int read(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      value = 10 * value + digits.charAt(i) - '0';
    }
    return value;
  }

  /** Whether they increase strictly, and lie strictly between the bounds. */
  static boolean ascend(long below, int[] numbers, long above) {
    boolean holds = true;
    for (int i = 0; i < numbers.length; i++) {
      holds &= (i == 0 ? below : numbers[i - 1]) < numbers[i] && numbers[i] < above;
    }
    return holds;
  }

  /** The members of all the lists, sorted. */
  static int[] union(int[]... lists) {
    int count = 0;
    for (int[] list : lists) {
      count += list.length;
    }
    int[] all = new int[count];
    for (int i = 0, at = 0; i < lists.length; at += lists[i++].length) {
      System.arraycopy(lists[i], 0, all, at, lists[i].length);
    }
    Arrays.sort(all);
    return all;
  }

  /** Returns their union, if its members are distinct wires. */
  static int[] distinctBelow(long end, int[]... lists) throws RejectedException {
    int[] wires = union(lists);
    need(ascend(MIN_VALUE, wires, MAX_VALUE), INDICES_NOT_DISTINCT, "no repeat", wires);
    need(ascend(-1, wires, end), OUT_OF_RANGE, "wires from 0 and below %s", end, wires);
    return wires;
  }
}
