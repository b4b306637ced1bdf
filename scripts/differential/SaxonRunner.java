import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltCompiler;

/** For each line of its input, runs LINE.xsl on LINE.xml into LINE.out. It answers with an empty line, or an error. */
public class SaxonRunner {
  public static void main(String[] args) throws IOException {
    Processor processor = new Processor(false);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String name; (name = requests.readLine()) != null; ) {
      StringBuilder errors = new StringBuilder();
      try {
        XsltCompiler compiler = processor.newXsltCompiler();
        compiler.setErrorReporter(error -> errors.append(error.isWarning() ? "" : error.getMessage() + " "));
        Xslt30Transformer transformer = compiler.compile(new StreamSource(new File(name + ".xsl"))).load30();
        transformer.setErrorReporter(error -> {});
        transformer.transform(new StreamSource(new File(name + ".xml")), processor.newSerializer(new File(name + ".out")));
        System.out.println();
      } catch (Exception | StackOverflowError | AssertionError error) {
        System.out.println((errors.toString() + error).replaceAll("\\s+", " "));
      }
    }
  }
}
