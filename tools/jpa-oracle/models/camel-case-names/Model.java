// Names on which snake-casing is easy to get wrong.
package model.camelcasenames;

import jakarta.persistence.*;

@Entity
class HTTPRequestLog {
  @Id Long logID;
  String requestURL;
  String xCoordinate;
  String addressLine1;
  String line2Text;
  String myHTMLPage;
  String already_snake;
  String aB;
  @ManyToOne OAuth2Client oauth2Client;
}

@Entity
class OAuth2Client {
  @Id Long clientId;
}
