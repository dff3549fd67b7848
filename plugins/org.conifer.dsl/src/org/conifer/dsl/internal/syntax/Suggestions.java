package org.conifer.dsl.internal.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses what a mistyped word was meant to be. */
public final class Suggestions {
  private static final int LONGEST_WORD = 60;

  private Suggestions() {}

  /** The first of the closest candidates, if it is within a slip or two of the word. */
  public static @Nullable String closest(String word, Iterable<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return null;
    }
    String typed = word.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = Math.min(2, word.length() / 3) + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < bound) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          best = candidate;
          bound = distance;
        }
      }
    }
    return best;
  }

  /** The fewest characters to add, drop, change or swap with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
