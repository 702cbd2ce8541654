import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.aasx.AASXDeserializer;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.aasx.AASXSerializer;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.aasx.InMemoryFile;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.aasx.MetamodelContentType;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.json.JsonDeserializer;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.json.JsonSerializer;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.xml.XmlDeserializer;
import org.eclipse.digitaltwin.aas4j.v3.dataformat.xml.XmlSerializer;
import org.eclipse.digitaltwin.aas4j.v3.model.Environment;

/** Has aas4j read a batch of files. batch.py describes the arguments and the results. */
public final class Aas4jAdapter {
    private record Content(Environment environment, List<InMemoryFile> attachments) {}

    // Each of these takes longer to set up than to read a file.
    private final XmlDeserializer xmlReader = new XmlDeserializer();
    private final JsonDeserializer jsonReader = new JsonDeserializer();
    private final XmlSerializer xmlWriter = new XmlSerializer();
    private final JsonSerializer jsonWriter = new JsonSerializer();

    public static void main(String[] arguments) throws Exception {
        var adapter = new Aas4jAdapter();
        boolean copies = arguments[0].equals("copy");
        for (int index = 2; index < arguments.length; index++) {
            Path folder = Files.createDirectory(Path.of(arguments[1], String.valueOf(index - 2)));
            List<String> faults = adapter.receive(Path.of(arguments[index]), folder, copies);
            Files.write(folder.resolve("faults"), faults);
        }
    }

    private List<String> receive(Path file, Path folder, boolean copies) {
        var faults = new ArrayList<String>();
        var log = new ByteArrayOutputStream();
        PrintStream standardError = System.err;
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            Content content = read(file);
            Files.writeString(folder.resolve("copy.json"), jsonWriter.write(content.environment()));
            if (copies) {
                writeCopies(content, folder);
            }
        } catch (Exception refusal) {
            faults.add(describe(refusal));
        } finally {
            System.setErr(standardError);
        }
        log.toString(StandardCharsets.UTF_8).lines()
                .filter(line -> line.contains("WARN org.eclipse") || line.contains("ERROR org.eclipse"))
                .forEach(line -> faults.add(line.substring(line.indexOf(" - ") + 3)));
        return faults;
    }

    private Content read(Path file) throws Exception {
        try (InputStream stream = Files.newInputStream(file)) {
            if (file.toString().endsWith(".json")) {
                return new Content(jsonReader.read(stream, Environment.class), List.of());
            }
            if (file.toString().endsWith(".xml")) {
                return new Content(xmlReader.read(stream), List.of());
            }
            var reader = new AASXDeserializer(xmlReader, jsonReader, stream);
            return new Content(reader.read(), reader.getRelatedFiles());
        }
    }

    private void writeCopies(Content content, Path folder) throws Exception {
        Files.writeString(folder.resolve("copy.xml"), xmlWriter.write(content.environment()));
        writePackage(content, folder.resolve("copy.xml.aasx"), MetamodelContentType.XML);
        writePackage(content, folder.resolve("copy.json.aasx"), MetamodelContentType.JSON);
    }

    private void writePackage(Content content, Path file, MetamodelContentType payload)
            throws Exception {
        try (OutputStream stream = Files.newOutputStream(file)) {
            new AASXSerializer(xmlWriter, jsonWriter)
                    .write(content.environment(), content.attachments(), stream, payload);
        }
    }

    private static String describe(Throwable refusal) {
        Throwable cause = refusal;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return cause.toString().lines().findFirst().orElseThrow();
    }
}
