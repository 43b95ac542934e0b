import java.io.File;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.SAXException;

/** Takes a schema on the class path and XML files, and prints one line for each file that is not valid. */
public class ValidateXml {
  public static void main(String[] arguments) throws Exception {
    var factory = SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI);
    var validator = factory.newSchema(ClassLoader.getSystemResource(arguments[0])).newValidator();
    validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    for (int i = 1; i < arguments.length; i++) {
      try {
        validator.validate(new StreamSource(new File(arguments[i])));
      } catch (SAXException error) {
        System.out.println(arguments[i] + ": " + error.getMessage());
      }
    }
  }
}
