package cz.vzpk.app;

import cz.vzpk.bench.room.SimulatedCabinet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An English prompt of the test rig, as a tester would carry it out. */
record Errand(String prompt) {
  void run(
      SimulatedCabinet cabinet,
      BiConsumer<String, Boolean> unplug,
      Runnable restartBridge,
      Runnable restartController) {
    on(
        "Pull the network cable of the cabinet's module (\\S+)\\.",
        name -> unplug.accept(name, true));
    on("Plug the network cable of module (\\S+) in", name -> unplug.accept(name, false));
    on("Hold the relay '(.+?)'", name -> cabinet.hold(name, true));
    on(
        "Let the relay '(.+?)' go",
        name -> {
          cabinet.hold(name, null);
          restartBridge.run();
        });
    on("Switch the (controller) off", name -> restartController.run());
    on("Disconnect '(.+?)'", name -> cabinet.cut("field VZPK: " + name + " current", true));
    on("Connect '(.+?)' again", name -> cabinet.cut("field VZPK: " + name + " current", false));
  }

  private void on(String pattern, Consumer<String> deed) {
    Matcher found = Pattern.compile(pattern).matcher(prompt);
    if (found.find()) {
      deed.accept(found.group(1));
    }
  }
}
