package cz.vzpk.io.recorder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import cz.vzpk.core.crossing.State;
import cz.vzpk.core.input.Inputs;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The logic's whole state as text, so that a replay can begin where the start has been pruned or
 * lost. The state is a tree of records that the core keeps to itself, so it is walked by
 * reflection. An image is only ever read by a replay, never by a controller, and builds no class
 * outside that tree. Its first word is a digest of the tree's shape: a release with another shape
 * declines it.
 */
final class StateImage {
  private static final Field MEMORY = memoryField();
  private static final String SHAPE =
      Chain.digest(shape(MEMORY.getType()).getBytes(UTF_8)).substring(0, 16);
  private static final Map<Class<?>, RecordComponent[]> PARTS = new ConcurrentHashMap<>();
  private static final String NULL = "-";

  private StateImage() {}

  private static Field memoryField() {
    Field field =
        Arrays.stream(State.class.getDeclaredFields())
            .filter(each -> each.getType().isRecord() && !Modifier.isStatic(each.getModifiers()))
            .findFirst()
            .orElseThrow();
    field.setAccessible(true);
    return field;
  }

  private static RecordComponent[] parts(Class<?> type) {
    return PARTS.computeIfAbsent(
        type,
        unused -> {
          RecordComponent[] parts = type.getRecordComponents();
          Arrays.stream(parts).forEach(part -> part.getAccessor().setAccessible(true));
          return parts;
        });
  }

  private static String shape(Type type) {
    if (type instanceof ParameterizedType list) {
      return "[" + shape(list.getActualTypeArguments()[0]) + "]";
    }
    Class<?> plain = (Class<?>) type;
    return plain.isRecord()
        ? Arrays.stream(plain.getRecordComponents())
            .map(part -> part.getName() + ":" + shape(part.getGenericType()))
            .collect(Collectors.joining(",", "(", ")"))
        : plain.getSimpleName() + Arrays.toString(plain.getEnumConstants());
  }

  static String write(State state) {
    StringJoiner words = new StringJoiner(" ").add(SHAPE);
    words.add(Long.toString(state.atMillis())).add(Long.toString(state.documentedCommands()));
    try {
      write(MEMORY.get(state), words);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the state cannot be walked", e);
    }
    return words.toString();
  }

  private static void write(@Nullable Object value, StringJoiner words)
      throws ReflectiveOperationException {
    if (value == null) {
      words.add(NULL);
    } else if (value instanceof List<?> list) {
      words.add(Integer.toString(list.size()));
      for (Object element : list) {
        write(element, words);
      }
    } else if (value instanceof Record) {
      words.add(value.getClass().getSimpleName());
      for (RecordComponent part : parts(value.getClass())) {
        write(part.getAccessor().invoke(value), words);
      }
    } else if (value instanceof String text) {
      words.add("'" + URLEncoder.encode(text, UTF_8));
    } else {
      // The inputs of the last step stand beside the image, under their names.
      words.add(value instanceof Inputs ? "inputs" : value.toString());
    }
  }

  /** The state, unless the image is of another shape or damaged. */
  static Optional<State> read(String image, Inputs inputs) {
    Iterator<String> words = List.of(image.split(" ", -1)).iterator();
    try {
      if (!words.next().equals(SHAPE)) {
        return Optional.empty();
      }
      long atMillis = Long.parseLong(words.next());
      long documented = Long.parseLong(words.next());
      Constructor<State> constructor =
          State.class.getDeclaredConstructor(MEMORY.getType(), long.class, long.class);
      constructor.setAccessible(true);
      return Optional.of(
          constructor.newInstance(read(MEMORY.getType(), words, inputs), atMillis, documented));
    } catch (ReflectiveOperationException | RuntimeException e) {
      return Optional.empty();
    }
  }

  private static @Nullable Object read(Type type, Iterator<String> words, Inputs inputs)
      throws ReflectiveOperationException {
    String word = words.next();
    if (word.equals(NULL)) {
      return null;
    }
    if (type instanceof ParameterizedType list) {
      List<Object> elements = new ArrayList<>();
      for (int left = Integer.parseInt(word); left > 0; left--) {
        elements.add(requireNonNull(read(list.getActualTypeArguments()[0], words, inputs)));
      }
      return List.copyOf(elements);
    }
    Class<?> plain = (Class<?>) type;
    if (plain.isInterface()) {
      plain =
          Arrays.stream(plain.getPermittedSubclasses())
              .filter(kind -> kind.getSimpleName().equals(word))
              .findFirst()
              .orElseThrow();
    }
    if (!plain.isRecord()) {
      return plain == Inputs.class ? inputs : leaf(plain, word);
    }
    RecordComponent[] parts = parts(plain);
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = read(parts[i].getGenericType(), words, inputs);
    }
    Constructor<?> constructor =
        plain.getDeclaredConstructor(
            Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
    constructor.setAccessible(true);
    return constructor.newInstance(values);
  }

  private static Object leaf(Class<?> type, String word) {
    if (type == String.class) {
      return URLDecoder.decode(word.substring(1), UTF_8);
    } else if (type == boolean.class || type == Boolean.class) {
      return Boolean.valueOf(word);
    } else if (type == long.class || type == Long.class) {
      return Long.valueOf(word);
    } else if (type == int.class || type == Integer.class) {
      return Integer.valueOf(word);
    }
    return Arrays.stream(type.getEnumConstants())
        .filter(constant -> constant.toString().equals(word))
        .findFirst()
        .orElseThrow();
  }
}
