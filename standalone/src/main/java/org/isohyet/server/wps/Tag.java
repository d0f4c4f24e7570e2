package org.isohyet.server.wps;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.eclipse.jetty.http.HttpStatus;
import org.isohyet.run.InputException;
import org.isohyet.run.Limit;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a request. Names are matched without their namespace, which clients often get wrong. */
final class Tag {
    /** Execute, DataInputs, Input, Reference and Body for each link of a chain, and one level of inline data. */
    private static final int ELEMENTS_PER_LEVEL = 6;

    /** The JDK's code, in every language, for a document nested past {@code maxElementDepth}. */
    private static final String TOO_DEEP = "JAXP00010006";

    private final Element element;

    private Tag(Element element) {
        this.element = element;
    }

    /** Parses a document that has no DOCTYPE, and so no entity, and is not nested past the limit. */
    static Tag parse(InputStream in) throws IOException {
        long depth = Math.min(Limit.NESTING.value(), Short.MAX_VALUE) * ELEMENTS_PER_LEVEL + ELEMENTS_PER_LEVEL;
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(depth));
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return new Tag(builder.parse(in).getDocumentElement());
        } catch (SAXException | java.io.UnsupportedEncodingException | java.io.CharConversionException e) {
            throw WpsException.general(HttpStatus.BAD_REQUEST_400, explain(e));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Tag parse(byte[] xml) {
        try {
            return parse(new ByteArrayInputStream(xml));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String explain(Exception e) {
        String cause = String.valueOf(e.getMessage());
        if (cause.contains(TOO_DEEP)) {
            return "The request is nested too deeply. Flatten it, or raise ISOHYET_LIMIT_NESTING.";
        }
        if (cause.contains("disallow-doctype-decl")) {
            return "The request has a DOCTYPE, which is never read. Remove it, and write out any entities.";
        }
        String place = e instanceof SAXParseException at
                ? " at line " + at.getLineNumber() + ", column " + at.getColumnNumber()
                : "";
        return "The request is not well-formed XML" + place + ": " + cause;
    }

    String name() {
        return element.getLocalName();
    }

    List<Tag> children() {
        List<Tag> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new Tag(child));
            }
        }
        return children;
    }

    List<Tag> children(String name) {
        return children().stream().filter(child -> child.name().equals(name)).toList();
    }

    /** The child of this name; a second is an error, since one of them would go unread. */
    Optional<Tag> child(String name) {
        List<Tag> found = children(name);
        if (found.size() > 1) {
            throw WpsException.invalid(name, name() + " has " + found.size() + " " + name + " elements. Give one.");
        }
        return found.stream().findFirst();
    }

    /** Refuses any other child, so that a misspelt input is not passed over in favour of its default. */
    Tag holdingOnly(String... names) {
        for (Tag child : children()) {
            if (!List.of(names).contains(child.name())) {
                throw WpsException.invalid(
                        child.name(),
                        name() + " cannot hold " + child.name() + ". It holds: " + String.join(", ", names) + ".");
            }
        }
        return this;
    }

    /** The value of an attribute, unless it is absent or blank. */
    Optional<String> attribute(String name) {
        NamedNodeMap attributes = element.getAttributes();
        return IntStream.range(0, attributes.getLength())
                .mapToObj(attributes::item)
                .filter(attribute -> name.equals(attribute.getLocalName()))
                .map(attribute -> attribute.getNodeValue().strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    boolean flag(String name) {
        String value = attribute(name).orElse("false");
        if (!value.matches("(?i)true|false|1|0")) {
            throw WpsException.invalid(name, name + " is \"" + value + "\". Use true or false.");
        }
        return value.matches("(?i)true|1");
    }

    String text() {
        return element.getTextContent().strip();
    }

    /** What it holds: inline XML, or text, less the indentation around CDATA or before an XML declaration. */
    String content() {
        List<Tag> children = children();
        if (children.size() > 1) {
            throw new InputException(name() + " holds " + children.size() + " XML elements. Give one, or use CDATA.");
        }
        if (!children.isEmpty()) {
            return children.get(0).toXml();
        }
        StringBuilder text = new StringBuilder();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            boolean outermost = node.getPreviousSibling() == null || node.getNextSibling() == null;
            if (node instanceof Text part
                    && !(outermost
                            && part.getNodeType() == Node.TEXT_NODE
                            && part.getData().isBlank())) {
                text.append(part.getData());
            }
        }
        // The text is already decoded, so a declaration in it could only name the wrong encoding.
        return text.toString().replaceFirst("\\A\\s*+<\\?xml\\s[^>]*+>", "");
    }

    /** The element as XML that stands alone. */
    String toXml() {
        try {
            Transformer copy = TransformerFactory.newDefaultInstance().newTransformer();
            copy.setOutputProperty(OutputKeys.METHOD, "xml");
            copy.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter xml = new StringWriter();
            copy.transform(new DOMSource(element), new StreamResult(xml));
            return xml.toString();
        } catch (TransformerException e) {
            throw new IllegalStateException(e);
        }
    }
}
