package org.isohyet.blackbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An HTTP response. In its XPath expressions, {@code :Name} is an element of that name in any namespace. */
public final class Answer {
    private final HttpResponse<byte[]> response;
    private @Nullable Document document;

    Answer(HttpResponse<byte[]> response) {
        this.response = response;
    }

    /** The HTTP status. */
    public int status() {
        return response.statusCode();
    }

    /** A header, or empty text. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** The body. */
    public byte[] bytes() {
        return response.body();
    }

    /** The body as UTF-8. */
    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    /** Whether it is an exception report, or a status that holds one. GeoServer sends both with status 200. */
    public boolean failed() {
        return status() >= 400 || (header("Content-Type").contains("xml") && text().contains("ExceptionReport"));
    }

    /** This answer, which must not be a failure. */
    public Answer ok() {
        assertThat(failed())
                .withFailMessage(() -> "HTTP " + status() + ": " + text())
                .isFalse();
        return this;
    }

    /** The message of an answer that must be a failure. */
    public String error() {
        assertThat(failed())
                .withFailMessage(() -> "This should have been refused: " + text())
                .isTrue();
        return String.join("\n", all("//:ExceptionText | //:ServiceException"));
    }

    /** What an exception report blames. */
    public String locator() {
        return one("//:Exception/@locator");
    }

    /** The text of every node that matches. */
    public List<String> all(String path) {
        try {
            String anyNamespace = path.replaceAll("(?<=^|[/\\[ ]):(\\w+)", "*[local-name()='$1']");
            NodeList nodes = (NodeList) XPathFactory.newDefaultInstance()
                    .newXPath()
                    .evaluate(anyNamespace, document(), XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }

    /** The text of the only node that matches. */
    public String one(String path) {
        List<String> found = all(path);
        assertThat(found)
                .withFailMessage(() -> path + " is " + found + " in " + text())
                .hasSize(1);
        return found.get(0);
    }

    /** The content of an inline output, decoded. */
    public byte[] output(String name) {
        String data = "//:ProcessOutputs/:Output[:Identifier='" + name + "']/:Data/*";
        String content = ok().one(data);
        return all(data + "/@encoding").contains("base64")
                ? Base64.getMimeDecoder().decode(content)
                : content.getBytes(StandardCharsets.UTF_8);
    }

    /** The text of an inline output. */
    public String outputText(String name) {
        return new String(output(name), StandardCharsets.UTF_8);
    }

    /** The address of an output that was asked for by reference. */
    public String reference(String name) {
        return ok().one("//:ProcessOutputs/:Output[:Identifier='" + name + "']/:Reference/@href");
    }

    /** Where to ask how an asynchronous job stands. */
    public String statusLocation() {
        return one("/*/@statusLocation");
    }

    private Document document() {
        if (document == null) {
            try {
                DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
                factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
                document = factory.newDocumentBuilder().parse(new ByteArrayInputStream(bytes()));
            } catch (ParserConfigurationException | SAXException | IOException e) {
                throw new AssertionError("HTTP " + status() + " is not XML: " + text(), e);
            }
        }
        return document;
    }
}
