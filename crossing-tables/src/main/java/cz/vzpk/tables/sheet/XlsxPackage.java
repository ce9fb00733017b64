package cz.vzpk.tables.sheet;

import cz.vzpk.tables.source.BadInputException;
import cz.vzpk.tables.source.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
  private static final Pattern ENDLESS_NUMBER = Pattern.compile("[-+.\\p{Nd}]{400}");

  private final Map<String, byte[]> parts = new HashMap<>();

  private final XMLInputFactory xml = XMLInputFactory.newFactory();

  XlsxPackage(byte[] bytes, Place file) throws IOException {
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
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
              SheetText.WORKBOOK_UNPACKS_OVER_MB.of(),
              SheetText.COPY_TABLE_ALONE_INTO.of());
        }
      }
    }
  }

  /**
   * The merged ranges, such as {@code A3:A4}, of the sheet with this relationship id. On the way it
   * refuses what would keep the cell reader busy for minutes.
   */
  List<String> scan(String sheetId) throws XMLStreamException {
    String part = "";
    XMLStreamReader links = open("xl/_rels/workbook.xml.rels");
    while (nextElement(links)) {
      if (sheetId.equals(links.getAttributeValue(null, "Id"))) {
        String target = links.getAttributeValue(null, "Target");
        part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      }
    }
    List<String> ranges = new ArrayList<>();
    XMLStreamReader sheet = open(part);
    // Two sheets that shared a part would unpack it twice.
    parts.remove(part);
    while (nextElement(sheet)) {
      if (sheet.getLocalName().equals("mergeCell")) {
        ranges.add(sheet.getAttributeValue(null, "ref"));
      } else if (sheet.getLocalName().equals("v")
          && ENDLESS_NUMBER.matcher(sheet.getElementText()).lookingAt()) {
        throw new XMLStreamException("no spreadsheet writes a number so long");
      }
    }
    return ranges;
  }

  private XMLStreamReader open(String part) throws XMLStreamException {
    byte[] bytes = parts.get(part);
    if (bytes == null) {
      throw new XMLStreamException("there is no part " + part);
    }
    return xml.createXMLStreamReader(new ByteArrayInputStream(bytes));
  }

  private static boolean nextElement(XMLStreamReader reader) throws XMLStreamException {
    while (reader.hasNext()) {
      if (reader.next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }
}
