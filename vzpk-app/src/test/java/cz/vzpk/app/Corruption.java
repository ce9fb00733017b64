package cz.vzpk.app;

import cz.vzpk.core.crossing.Crossing;
import cz.vzpk.core.crossing.Logic;
import cz.vzpk.core.crossing.State;
import cz.vzpk.core.crossing.Step;
import cz.vzpk.core.input.Event;
import cz.vzpk.core.input.Inputs;
import cz.vzpk.core.input.Slot;
import cz.vzpk.core.input.Source;
import cz.vzpk.core.output.Aspect;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A controller whose state is corrupted once. One to eight values change at random: flags, phases,
 * times, sets of sections or remembered inputs. Three times in four it is a value that is in use,
 * which is one that differs from the state at rest.
 */
final class Corruption implements Logic {
  private static final int MOST_VALUES = 8;

  private final Crossing crossing;
  private final SplittableRandom random;
  private final long atMillis;
  private final List<Change> changes = new ArrayList<>();
  private @Nullable State rest;
  private boolean warning;
  private String done = "";

  private record Change(String place, boolean inUse, Supplier<Object> state) {}

  /** It strikes at the first step from that time on at which Stůj stands. */
  Corruption(Crossing crossing, long seed, long atMillis) {
    this.crossing = crossing;
    this.atMillis = atMillis;
    random = new SplittableRandom(seed);
  }

  /** The places of the values that were changed, or an empty text. */
  String done() {
    return done;
  }

  @Override
  public Step step(State state, Inputs inputs, @Nullable Event event, long nowMillis) {
    State given = state;
    if (warning && done.isEmpty() && nowMillis >= atMillis) {
      for (int left = random.nextInt(1, MOST_VALUES + 1); left > 0; left--) {
        changes.clear();
        find("state", given, rest, UnaryOperator.identity());
        boolean inUse = random.nextInt(4) > 0;
        List<Change> some = changes.stream().filter(change -> change.inUse() || !inUse).toList();
        Change change = pick(some.isEmpty() ? changes : some);
        done += change.place() + " ";
        given = (State) change.state().get();
      }
    }
    Step step = crossing.step(given, inputs, event, nowMillis);
    rest = rest == null ? step.state() : rest;
    warning = step.outputs().aspect() == Aspect.STUJ;
    return step;
  }

  /**
   * Lists the values within one.
   *
   * @param put builds the whole state with another value in its place
   */
  private void find(
      String place, Object value, @Nullable Object atRest, UnaryOperator<Object> put) {
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        int index = i;
        Object other = atRest instanceof List<?> others && i < others.size() ? others.get(i) : null;
        find(
            place + "[" + i + "]",
            list.get(i),
            other,
            part -> put.apply(List.copyOf(with(list, index, part))));
      }
    } else if (!(value instanceof Enum<?>)
        && value.getClass().getPackage().equals(State.class.getPackage())) {
      List<Field> fields =
          Stream.of(value.getClass().getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()))
              .toList();
      List<@Nullable Object> parts = new ArrayList<>();
      fields.forEach(field -> parts.add(read(field, value)));
      for (int i = 0; i < fields.size(); i++) {
        int index = i;
        Object part = parts.get(i);
        if (part != null) {
          find(
              place + "." + fields.get(i).getName(),
              part,
              value.getClass().isInstance(atRest) ? read(fields.get(i), atRest) : null,
              other -> put.apply(build(value.getClass(), fields, with(parts, index, other))));
        }
      }
    } else if (value instanceof Boolean
        || value instanceof Number
        || value instanceof Enum<?>
        || value instanceof BitSet
        || value instanceof Inputs) {
      changes.add(new Change(place, !value.equals(atRest), () -> put.apply(changed(value))));
    }
  }

  private Object changed(Object value) {
    if (value instanceof Boolean flag) {
      return !flag;
    } else if (value instanceof Long time) {
      return random.nextInt(3) == 0 && time != 0 ? 0L : time ^ (1L << random.nextInt(8, 24));
    } else if (value instanceof Integer number) {
      return number ^ (1 << random.nextInt(4));
    } else if (value instanceof Enum<?> phase) {
      return pick(
          Stream.of(phase.getDeclaringClass().getEnumConstants())
              .filter(other -> !other.equals(phase))
              .toList());
    } else if (value instanceof BitSet set) {
      BitSet other = (BitSet) set.clone();
      other.flip(random.nextInt(crossing.table().layout().sections().size()));
      return other;
    }
    Inputs inputs = (Inputs) value;
    Slot<?> slot = pick(crossing.vocabulary().slots(Source.SZZ));
    return inputs.withWord(
        slot, pick(slot.words().stream().filter(word -> !word.equals(inputs.word(slot))).toList()));
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private static List<Object> with(List<?> list, int index, Object part) {
    List<Object> other = new ArrayList<>(list);
    other.set(index, part);
    return other;
  }

  private static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static Object build(Class<?> type, List<Field> fields, List<Object> parts) {
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(fields.stream().map(Field::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no state can be built with a changed " + type, e);
    }
  }
}
