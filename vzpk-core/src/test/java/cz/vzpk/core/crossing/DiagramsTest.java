package cz.vzpk.core.crossing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagramsTest {

  @ParameterizedTest
  @ValueSource(
      classes = {
        RouteMovement.Phase.class,
        LoopMovement.Phase.class,
        Passage.Phase.class,
        CallingOn.Phase.class,
        Departure.Phase.class,
        EmergencyShunt.class
      })
  void theManualDrawsJustThePhasesOfEachMachine(Class<?> phases) throws IOException {
    String diagram =
        Files.readString(Path.of("../docs/rules.md"))
            .split("%% " + phases.getNestHost().getSimpleName() + "\n")[1]
            .split("```")[0];
    assertThat(
            Pattern.compile("(\\w+) --> (\\w+)")
                .matcher(diagram)
                .results()
                .flatMap(arrow -> Stream.of(arrow.group(1), arrow.group(2)))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(phases.getEnumConstants()).map(Object::toString).toList());
  }
}
