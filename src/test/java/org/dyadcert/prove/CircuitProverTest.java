package org.dyadcert.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;

class CircuitProverTest {
  @Test
  void theManualListsTheStagesInTheirOrder() throws IOException {
    String page = Files.readString(Path.of("docs/architecture.md"));
    String section = StringUtils.substringBetween(page, "## The stages", "\n## ");
    assertEquals(
        CircuitProver.STAGES.stream().map(stage -> stage.getClass().getSimpleName()).toList(),
        List.of(StringUtils.substringsBetween(section, "\n| `", "`")));
  }
}
