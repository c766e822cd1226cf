package dev.formbind.demo.signup;

import java.util.Locale;
import java.util.Set;

/** Stands in for a server that knows which user names are taken. */
final class Accounts {
  private static final Set<String> TAKEN = Set.of("admin", "guest", "root");
  private static final long ROUND_TRIP_MILLIS = 800;

  private Accounts() {}

  static boolean exists(String userName) throws InterruptedException {
    Thread.sleep(ROUND_TRIP_MILLIS);
    return TAKEN.contains(userName.toLowerCase(Locale.ROOT));
  }
}
