package org.isohyet.blackbox;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates responses against the OGC's schemas and DTDs, all read from the class path. */
public final class OgcSchemas {
    private static final String OGC = "http://schemas.opengis.net/";
    private static final Schema WPS = load("wps/1.0.0/wpsAll.xsd");
    private static final Schema WMS = load(
            "wms/1.3.0/capabilities_1_3_0.xsd", "wms/1.3.0/exceptions_1_3_0.xsd", "sld/1.1.0/sld_capabilities.xsd");

    private static final Schema SLD = load("sld/1.0.0/StyledLayerDescriptor.xsd");

    private OgcSchemas() {}

    /** The answer, which must be a valid WPS 1.0.0 document or OWS 1.1 exception report. */
    public static Answer valid(Answer answer) {
        return check(WPS, answer);
    }

    /** The answer, which must be valid capabilities or a valid exception report of this version of WMS. */
    public static Answer validWms(String version, Answer answer) {
        if (version.equals("1.3.0")) {
            return check(WMS, answer);
        }
        String dtd =
                answer.text().contains("<ServiceExceptionReport") ? "exception_1_1_1.dtd" : "capabilities_1_1_1.dtd";
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setValidating(true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setEntityResolver((publicId, systemId) -> new InputSource(open(OGC + "wms/1.1.1/" + dtd)));
            parser.setErrorHandler(new DefaultHandler() {
                @Override
                public void error(SAXParseException e) throws SAXException {
                    throw e;
                }
            });
            parser.parse(new ByteArrayInputStream(answer.bytes()));
            return answer;
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw invalid(answer, e);
        }
    }

    /** The text, which must be a valid SLD 1.0 document. */
    public static String validSld(String sld) {
        try {
            SLD.newValidator().validate(new StreamSource(new StringReader(sld)));
            return sld;
        } catch (SAXException | IOException e) {
            throw new AssertionError(sld, e);
        }
    }

    private static Answer check(Schema schema, Answer answer) {
        try {
            schema.newValidator().validate(new StreamSource(new ByteArrayInputStream(answer.bytes())));
            return answer;
        } catch (SAXException | IOException e) {
            throw invalid(answer, e);
        }
    }

    private static AssertionError invalid(Answer answer, Exception cause) {
        String text = answer.text();
        return new AssertionError(cause + "\n" + text.substring(0, Math.min(text.length(), 4000)), cause);
    }

    private static Schema load(String... paths) {
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
                if (systemId == null) {
                    return null;
                }
                LSInput input = inputs.createLSInput();
                input.setSystemId(URI.create(base).resolve(systemId).toString());
                input.setByteStream(open(input.getSystemId()));
                return input;
            });
            return factory.newSchema(Stream.of(paths)
                    .map(path -> new StreamSource(open(OGC + path), OGC + path))
                    .toArray(StreamSource[]::new));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    private static InputStream open(String address) {
        String path = address.replace(OGC, "/ogc/").replace("http://www.w3.org/", "/w3c/");
        URL resource = Objects.requireNonNull(OgcSchemas.class.getResource(path), address);
        try {
            return resource.openStream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
