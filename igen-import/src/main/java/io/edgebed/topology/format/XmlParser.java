package io.edgebed.topology.format;

import io.edgebed.input.BadInputException;
import java.io.StringReader;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML with the JDK's parser. No DTD is read and no entity is resolved. */
final class XmlParser {
  private static final Pattern OPENING = Pattern.compile("\\A\\s*+<[?!\\w]");

  private final Source source;
  private final XMLStreamReader xml;
  private final int linesSkipped;
  private final Document document;

  private XmlParser(Source source, XMLStreamReader xml, int linesSkipped) {
    this.source = source;
    this.xml = xml;
    document = new Document(source);
    this.linesSkipped = linesSkipped;
  }

  /** Whether the file is XML whose root element has this name. */
  static boolean hasRoot(Source source, String name) {
    return source.opensWith(OPENING) && source.tree(Source.Syntax.XML).is(name);
  }

  static Tree parse(Source source) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count each &amp; against limits meant for entities that a DTD declares.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    String text = source.text().stripLeading();
    int skipped =
        (int)
            source
                .text()
                .chars()
                .limit(source.text().length() - (long) text.length())
                .filter(c -> c == '\n')
                .count();
    try {
      return new XmlParser(source, factory.createXMLStreamReader(new StringReader(text)), skipped)
          .document();
    } catch (XMLStreamException e) {
      int line =
          e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber() + skipped);
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInputException(source.at(line), "this is not well-formed XML. " + cause);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of some of its complaints about a DOCTYPE.
      throw new BadInputException(source.whole(), "the DOCTYPE is not well-formed. Remove it.");
    }
  }

  private Tree document() throws XMLStreamException {
    Tree root = new Tree(document, 0);
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
        throw new BadInputException(
            source.at(line()),
            "the DOCTYPE declares entities, which are never resolved. Remove it.");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        root = element();
      }
    }
    return root;
  }

  private Tree element() throws XMLStreamException {

    int line = line();

    int element = document.open(xml.getLocalName(), line);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      document.leaf(xml.getAttributeLocalName(i), xml.getAttributeValue(i), line);
    }
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        element();
      } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
          && !(text.isEmpty() && xml.isWhiteSpace())) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    return document.close(element, text.toString().strip());
  }

  private int line() {
    return Math.max(1, xml.getLocation().getLineNumber() + linesSkipped);
  }
}
