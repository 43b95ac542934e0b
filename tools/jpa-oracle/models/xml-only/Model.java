// Classes mapped by orm.xml alone.
package model.xmlonly;

import java.util.*;

class Weblog {
  Long id;
  int version;
  String handle;
  String scratch;
  Contact contact;
  List<WeblogEntry> entries;
  Set<String> tags;
}

class WeblogEntry {
  Long id;
  Stage stage;
  Weblog weblog;
}

class Contact {
  String email;
}
