package cz.vzpk.tables.source;

import cz.vzpk.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Parses YAML into {@link Node}s. It builds no objects and guesses no types, so 12.340 stays
 * 12.340.
 */
public final class YamlDocument {
  private static final int MOST_NODES = 500_000;
  private static final int DEEPEST = 20;
  private static final int LONGEST_LINE = 100_000;

  private final String file;
  private int nodes;

  private YamlDocument(String file) {
    this.file = file;
  }

  /** Parses the text of the named file. */
  public static Node parse(String text, String file) {
    Place whole = new Place(file, "");
    if (text.lines().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw new BadInputException(
          "limit", whole, SourceText.LINE_OVER_CHARACTERS.of(), SourceText.BREAK_UP.of());
    }
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(TextFile.MOST_BYTES);
    options.setNestingDepthLimit(DEEPEST);
    options.setMaxAliasesForCollections(1000);
    try {
      var root =
          new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
              .getSingleNode();
      if (root == null) {
        throw new BadInputException(
            "syntax", whole, SourceText.FILE_EMPTY.of(), SourceText.START_EXAMPLE.of());
      }
      return new YamlDocument(file).convert(root, 0);
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      Mark start = e.getContextMark();
      throw new BadInputException(
          "syntax",
          mark == null ? whole : Place.line(file, mark.getLine() + 1),
          SourceText.NOT_VALID_YAML.of(
              e.getProblem(),
              start == null ? "" : SourceText.FROM_LINE.of(e.getContext(), start.getLine() + 1)),
          SourceText.CHECK_BRACKETS_QUOTES_INDENTATION.of());
    } catch (YAMLException e) {
      throw new BadInputException(
          "syntax",
          whole,
          SourceText.NOT_USABLE_YAML.of(Text.of(e)),
          SourceText.WRITE_OUT_PLAINLY.of());
    }
  }

  private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
    Place place = Place.line(file, node.getStartMark().getLine() + 1);
    if (++nodes > MOST_NODES || depth > DEEPEST) {
      throw new BadInputException(
          "limit",
          place,
          SourceText.DOCUMENT_EXPANDS_OVER_VALUES.of(),
          SourceText.REMOVE_ALIASES_REPEAT.of());
    }
    if (node instanceof SequenceNode sequence) {
      return new Node.Sequence(
          place, sequence.getValue().stream().map(item -> convert(item, depth + 1)).toList());
    }
    if (node instanceof MappingNode mapping) {
      List<Node.Member> members = new ArrayList<>();
      for (NodeTuple tuple : mapping.getValue()) {
        if (!(convert(tuple.getKeyNode(), depth + 1) instanceof Node.Scalar key)) {
          throw new BadInputException(
              "syntax",
              place,
              SourceText.KEY_NOT_PLAIN_TEXT.of(),
              SourceText.WRITE_NAME_VALUE.of());
        }
        members.add(new Node.Member(key, convert(tuple.getValueNode(), depth + 1)));
      }
      return new Node.Mapping(place, members);
    }
    return new Node.Scalar(
        place, node.getTag().equals(Tag.NULL) ? "" : Typing.spaces(((ScalarNode) node).getValue()));
  }
}
