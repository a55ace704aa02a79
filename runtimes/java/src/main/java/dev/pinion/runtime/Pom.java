package dev.pinion.runtime;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Cuts a function's pom.xml down to what says where its dependencies come from. */
final class Pom {
    private Pom() {}

    static void write(String text, Path file) throws LoadException, IOException {
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            var parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            var pom = parser.parse(new InputSource(new StringReader(text.replace("\uFEFF", ""))));
            reduce(pom.getDocumentElement());
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(pom), new StreamResult(file.toFile()));
        } catch (SAXParseException e) {
            throw LoadException.dependencies("pom.xml:" + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException | ParserConfigurationException | TransformerException e) {
            throw new IOException(e);
        }
    }

    private static void reduce(Element project) {
        // Kubeless's parent and its jar of parameters were only ever in Kubeless's image.
        removeIfKubeless(children(project, "parent"), "kubeless");
        for (var dependencies : children(project, "dependencies")) {
            removeIfKubeless(children(dependencies, "dependency"), "params");
        }
        // These would make Maven fetch and run plugins.
        for (var name : List.of("build", "modules", "packaging")) {
            children(project, name).forEach(project::removeChild);
        }
        for (var profiles : children(project, "profiles")) {
            for (var profile : children(profiles, "profile")) {
                children(profile, "build").forEach(profile::removeChild);
            }
        }
        addIfAbsent(project, "modelVersion", "4.0.0");
        addIfAbsent(project, "artifactId", "function");
        if (children(project, "parent").isEmpty()) {
            addIfAbsent(project, "groupId", "io.kubeless");
            addIfAbsent(project, "version", "1.0-SNAPSHOT");
        }
    }

    private static void removeIfKubeless(List<Element> artifacts, String artifactId) {
        for (var artifact : artifacts) {
            if (has(artifact, "groupId", "io.kubeless") && has(artifact, "artifactId", artifactId)) {
                artifact.getParentNode().removeChild(artifact);
            }
        }
    }

    private static boolean has(Element parent, String name, String text) {
        return children(parent, name).stream()
                .anyMatch(child -> child.getTextContent().strip().equals(text));
    }

    private static void addIfAbsent(Element parent, String name, String text) {
        if (children(parent, name).isEmpty()) {
            parent.appendChild(parent.getOwnerDocument().createElement(name)).setTextContent(text);
        }
    }

    private static List<Element> children(Element parent, String name) {
        var children = new ArrayList<Element>();
        for (var node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(name)) {
                children.add(child);
            }
        }
        return children;
    }
}
