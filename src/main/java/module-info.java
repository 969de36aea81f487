/** Proves quantum circuits equal, with certificates that a tiny checker replays. */
module org.dyadcert {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires org.apache.commons.lang3;
  requires org.ow2.sat4j.core;
  requires static transitive org.jspecify;

  exports org.dyadcert;
  exports org.dyadcert.check;
}
