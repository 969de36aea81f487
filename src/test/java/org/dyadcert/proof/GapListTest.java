package org.dyadcert.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GapListTest {
  @Test
  void agreesWithAnArrayListUnderRandomEdits() {
    Random random = new Random(0);
    List<Integer> expected = new ArrayList<>(List.of(-1, -2, -3));
    GapList<Integer> list = new GapList<>(expected);
    for (int edit = 0; edit < 5000; edit++) {
      int at = random.nextInt(expected.size());
      if (random.nextBoolean()) {
        int to = random.nextInt(expected.size());
        expected.add(to, expected.remove(at));
        list.move(at, to);
      } else {
        int count = random.nextInt(Math.min(4, expected.size() - at));
        List<Integer> added =
            random.ints(random.nextInt(edit % 500 == 0 ? 90 : 4)).boxed().toList();
        expected.subList(at, at + count).clear();
        expected.addAll(at, added);
        list.replace(at, count, added);
      }
      assertEquals(expected, list);
    }
  }

  @Test
  void theGapCannotBeRead() {
    GapList<String> list = new GapList<>(List.of("a", "b", "c"));
    list.replace(1, 1, List.of());
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(2));
    assertThrows(IndexOutOfBoundsException.class, () -> list.get(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> list.replace(1, 2, List.of()));
  }
}
