package org.conifer.formats.internal.opendss.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Commands, options or properties in OpenDSS's own order. The order gives values without a name
 * their meaning, and an abbreviation stands for the first word that begins with it.
 */
public final class Vocabulary {
  private final List<String> words;
  private final Map<String, Integer> indices = new HashMap<>();

  /** Takes words in lower case, separated by white space. */
  public Vocabulary(String text) {
    words = List.of(text.strip().split("\\s+", -1));
    for (int i = 0; i < words.size(); i++) {
      indices.putIfAbsent(words.get(i), i);
    }
    for (int i = 0; i < words.size(); i++) {
      for (int length = 1; length < words.get(i).length(); length++) {
        indices.putIfAbsent(words.get(i).substring(0, length), i);
      }
    }
  }

  /** The index of a word or abbreviation in any letter case, or -1. */
  public int indexOf(String word) {
    return indices.getOrDefault(word.toLowerCase(Locale.ROOT), -1);
  }

  /** The word at an index, or an empty one. */
  public String word(int index) {
    return index >= 0 && index < words.size() ? words.get(index) : "";
  }

  /** The full word, or an empty one. */
  public String expand(String word) {
    return word(indexOf(word));
  }
}
