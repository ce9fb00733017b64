package cz.vzpk.bench.logic;

import static org.assertj.core.api.Assertions.assertThat;

import cz.vzpk.bench.Examples;
import cz.vzpk.bench.scenario.Player;
import cz.vzpk.bench.scenario.Scenario;
import cz.vzpk.bench.stage.VirtualStage;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.StateCodec;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.io.controller.Journal;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StateCodecScenariosTest {
  @Test
  @Tag("integration")
  void everyStateOfTheExampleScenariosComesBackEqual() {
    Set<String> images = new HashSet<>();
    Journal checker =
        new Journal() {
          @Override
          public void stepped(Inputs before, Inputs inputs, Event event, Step step) {
            String image = StateCodec.write(step.state());
            State back = StateCodec.read(image, inputs).orElseThrow();
            assertThat(back).isEqualTo(step.state());
            assertThat(back.atMillis()).isEqualTo(step.state().atMillis());
            assertThat(back.documentedCommands()).isEqualTo(step.state().documentedCommands());
            images.add(image);
          }
        };
    for (Scenario scenario : Examples.someScenarios()) {
      Player.play(
          scenario,
          new VirtualStage(scenario.crossings(), logic -> logic, served -> checker),
          false);
    }
    assertThat(images).hasSizeGreaterThan(300);
  }
}
