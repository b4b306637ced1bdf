import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.transform.stream.StreamSource;

/** Times XSLTC, the JDK's compiling processor, in process. See timer.js for the requests that it answers. */
public class JdkTimer {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private Templates stylesheet;
  private Object tree;
  private Method setTree;

  /** Every public kind of Source is parsed or copied into XSLTC's own tree at each run, which the others are spared. */
  private void parse(String path) throws Exception {
    Transformer transformer = stylesheet.newTransformer();
    Method getTree = transformer.getClass().getDeclaredMethod("getDOM", Source.class);
    setTree = transformer.getClass().getDeclaredMethod("setDOM", getTree.getReturnType());
    getTree.setAccessible(true);
    setTree.setAccessible(true);
    tree = getTree.invoke(transformer, new StreamSource(new File(path)));
  }

  private void run() throws Exception {
    Transformer transformer = stylesheet.newTransformer();
    setTree.invoke(transformer, tree);
    output.reset();
    transformer.transform(null, new StreamResult(output));
  }

  private void answer(String[] request) throws Exception {
    if (request[0].equals("load")) {
      stylesheet = TransformerFactory.newDefaultInstance().newTemplates(new StreamSource(new File(request[1])));
      parse(request[2]);
      run();
      Files.write(Path.of(request[3]), output.toByteArray());
    } else {
      for (int count = Integer.parseInt(request[1]); count > 0; count--) run();
    }
  }

  public static void main(String[] arguments) throws IOException {
    var timer = new JdkTimer();
    var requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      long start = System.nanoTime();
      try {
        timer.answer(line.split("\t"));
        System.out.println((System.nanoTime() - start) / 1e6);
      } catch (Exception error) {
        System.out.println(error.toString().replace('\n', ' '));
      }
    }
  }
}
