package org.dyadcert.proof;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Lemmas that are proved when first needed, and then shared. A lemma must depend on its key alone,
 * so that a certificate does not depend on what was proved before it.
 *
 * @param <K> what tells the lemmas apart
 * @param <L> the type of lemma
 */
public abstract class Family<K, L> {
  private final Map<K, L> proved = new ConcurrentHashMap<>();

  /** Proves one lemma. It may ask the family for others. */
  protected abstract L prove(K key);

  public final L get(K key) {
    L known = proved.get(key);
    if (known != null) {
      return known;
    }
    L lemma = prove(key);
    L earlier = proved.putIfAbsent(key, lemma);
    return earlier == null ? lemma : earlier;
  }
}
