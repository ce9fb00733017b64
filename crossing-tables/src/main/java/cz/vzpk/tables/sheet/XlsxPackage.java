package cz.vzpk.tables.sheet;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The zip around a workbook. It does the two things that the cell reader does not: it refuses a zip
 * bomb before anything is parsed, and it finds the merged ranges.
 */
final class XlsxPackage {
  private static final int MOST_UNPACKED_BYTES = 50_000_000;
  private static final int MOST_PARTS = 1000;

  private final Map<String, byte[]> parts = new HashMap<>();

  private final Set<String> sheets = new HashSet<>();

  XlsxPackage(byte[] bytes, Place file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      int left = MOST_UNPACKED_BYTES;
      int count = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        // The sizes that a zip declares are not believed.
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] part = in.readNBytes(left + 1);
          left -= part.length;
          parts.put(entry.getName(), part);
        }
        if (left < 0 || ++count > MOST_PARTS) {
          throw new BadInputException(
              "limit",
              file,
              "the workbook unpacks to over 50 MB or 1000 parts",
              "Copy the table alone into a new workbook");
        }
      }
    }
  }

  /** The merged ranges, such as {@code A3:A4}, of the sheet with this relationship id. */
  List<String> mergedRanges(String sheetId) throws XMLStreamException {
    List<String> ranges = new ArrayList<>();
    List<String> targets = new ArrayList<>();
    each(
        "xl/_rels/workbook.xml.rels",
        "Relationship",
        link -> {
          if (sheetId.equals(link.getAttributeValue(null, "Id"))) {
            targets.add(link.getAttributeValue(null, "Target"));
          }
        });
    if (!targets.isEmpty()) {
      String target = targets.get(0);
      if (!sheets.add(target)) {
        throw new XMLStreamException("two sheets share one part, which would be unpacked for each");
      }
      each(
          target.startsWith("/") ? target.substring(1) : "xl/" + target,
          "mergeCell",
          merge -> ranges.add(merge.getAttributeValue(null, "ref")));
    }
    return ranges;
  }

  private void each(String part, String element, Consumer<XMLStreamReader> action)
      throws XMLStreamException {
    byte[] bytes = parts.get(part);
    if (bytes == null) {
      return;
    }
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals(element)) {
        action.accept(xml);
      }
    }
  }
}
