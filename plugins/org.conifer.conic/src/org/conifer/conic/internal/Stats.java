package org.conifer.conic.internal;

public final class Stats {
  public static int retries;
  public static final boolean TRACE = Boolean.getBoolean("trace");

  public static double tune(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
