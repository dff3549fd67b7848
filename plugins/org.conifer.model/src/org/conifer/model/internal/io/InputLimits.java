package org.conifer.model.internal.io;

import org.conifer.model.InputException;
import org.conifer.model.Location;

/** The sizes past which every reader refuses a file. */
public final class InputLimits {
  public static final int MAX_BYTES = 256 * 1024 * 1024;
  public static final int MAX_BUSES = 1_000_000;
  public static final int MAX_NESTING = 200;

  public static final String TOO_MANY_BUSES =
      "the feeder has more than 1,000,000 buses, which is the limit; split it into several files";

  private InputLimits() {}

  public static void checkBytes(long bytes, String file) throws InputException {
    if (bytes > MAX_BYTES) {
      throw new InputException(
          "too-large",
          "the file is larger than 256 MB, which is the limit; split the feeder into several files",
          Location.at(file, 1, 1));
    }
  }

  public static void checkBuses(int buses, Location location) throws InputException {
    if (buses > MAX_BUSES) {
      throw new InputException("too-large", TOO_MANY_BUSES, location);
    }
  }

  public static void checkNesting(int depth, Location location) throws InputException {
    if (depth > MAX_NESTING) {
      throw new InputException(
          "too-deep",
          "this is nested more than 200 levels deep, which is the limit; write it more flatly",
          location);
    }
  }
}
