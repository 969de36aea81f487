package org.dyadcert.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The value of every node on some inputs, 64 to a word. They suggest which earlier node, or short
 * sum of nodes, a polynomial equals. With few inputs all are tried, and the suggestions are true.
 */
final class Signatures {
  private static final int MAX_EXHAUSTIVE_INPUTS = 12;
  private static final int MAX_RANDOM_WORDS = 64;
  private static final int MAX_TERMS = 4;
  private static final int MAX_TWINS = 2;

  /** A sum of nodes in echelon form: no later row has its pivot. Bit 0 is the constant 1. */
  private static final class Row {
    long[] samples;
    final BitSet terms;
    final int pivot;

    Row(long[] samples, BitSet terms, int pivot) {
      this.samples = samples;
      this.terms = terms;
      this.pivot = pivot;
    }
  }

  private final Netlist netlist;
  private final int[] inputs;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Row> rows = new ArrayList<>();
  private final int maxRank;
  private long[][] samples;

  /** A digest of each node's first samples, which is the same for its complement. */
  private long[] digests;

  private final int digestedWords;
  private int words;

  Signatures(Netlist netlist, int[] inputs, int gates) {
    this.netlist = netlist;
    this.inputs = inputs;
    this.words =
        isExhaustive()
            ? 1 << Math.max(0, inputs.length - 6)
            : Math.min(MAX_RANDOM_WORDS, 4 + (inputs.length + gates) / 96);
    this.digestedWords = words;
    this.maxRank = 64 * (isExhaustive() ? words : words - 1);
    this.samples = new long[netlist.end() + gates][];
    this.digests = new long[samples.length];
    BitSet constant = new BitSet();
    constant.set(0);
    rows.add(new Row(of(List.of(Monomial.ONE)), constant, 0));
    for (int place = 0; place < inputs.length; place++) {
      long[] column = new long[words];
      for (int word = 0; word < words; word++) {
        column[word] = isExhaustive() ? countingBits(place, word) : random.nextLong();
      }
      note(inputs[place], column, true);
    }
  }

  private static long countingBits(int place, int word) {
    long bits = 0;
    for (int bit = 0; bit < 64; bit++) {
      bits |= (long) ((64 * word + bit) >> place & 1) << bit;
    }
    return bits;
  }

  /** Whether the samples of that many inputs are all that there are. */
  static boolean isExhaustive(int inputs) {
    return inputs <= MAX_EXHAUSTIVE_INPUTS;
  }

  boolean isExhaustive() {
    return isExhaustive(inputs.length);
  }

  /** Takes in the netlist's newest node. Only one that may be no sum of others joins the rows. */
  void add(int node, boolean mayBeIndependent) {
    if (node >= samples.length) {
      samples = Arrays.copyOf(samples, 2 * node);
      digests = Arrays.copyOf(digests, 2 * node);
    }
    note(node, of(netlist.definition(node)), mayBeIndependent);
  }

  private void note(int node, long[] column, boolean mayBeIndependent) {
    samples[node] = column;
    digests[node] = digest(column);
    if (mayBeIndependent && rows.size() < maxRank) {
      long[] rest = column.clone();
      BitSet terms = reduce(rest);
      terms.set(node + 1);
      if (firstSet(rest) >= 0) {
        rows.add(new Row(rest, terms, firstSet(rest)));
      }
    }
  }

  private long digest(long[] column) {
    long complement = -(column[0] & 1);
    long digest = 0;
    for (int word = 0; word < digestedWords; word++) {
      digest = (Long.rotateLeft(digest, 29) + (column[word] ^ complement)) * 0x9e3779b97f4a7c15L;
    }
    return digest;
  }

  private long[] of(List<Monomial> polynomial) {
    long[] column = new long[words];
    for (int word = 0; word < words; word++) {
      column[word] = wordOf(polynomial, word);
    }
    return column;
  }

  private long wordOf(List<Monomial> polynomial, int word) {
    long sum = 0;
    for (Monomial term : polynomial) {
      long product = -1;
      for (int place = 0; place < term.degree(); place++) {
        product &= samples[term.node(place)][word];
      }
      sum ^= product;
    }
    return sum;
  }

  private static int firstSet(long[] column) {
    for (int word = 0; word < column.length; word++) {
      if (column[word] != 0) {
        return 64 * word + Long.numberOfTrailingZeros(column[word]);
      }
    }
    return -1;
  }

  /** Subtracts rows until no pivot is left, and returns the nodes that were subtracted. */
  private BitSet reduce(long[] rest) {
    BitSet terms = new BitSet();
    for (Row row : rows) {
      if ((rest[row.pivot >> 6] >> row.pivot & 1) != 0) {
        for (int word = row.pivot >> 6; word < words; word++) {
          rest[word] ^= row.samples[word];
        }
        terms.xor(row.terms);
      }
    }
    return terms;
  }

  /** The constants, nodes and complements of nodes that have a polynomial's samples. */
  List<List<Monomial>> twins(List<Monomial> polynomial) {
    long[] column = of(polynomial);
    long[] complement = of(Monomial.sum(polynomial, List.of(Monomial.ONE)));
    if (firstSet(column) < 0 || firstSet(complement) < 0) {
      return List.of(firstSet(column) < 0 ? List.of() : List.of(Monomial.ONE));
    }
    List<List<Monomial>> twins = new ArrayList<>();
    List<List<Monomial>> complements = new ArrayList<>();
    long digest = digest(column);
    for (int node = netlist.end() - 1; node >= 0 && twins.size() < MAX_TWINS; node--) {
      if (digests[node] == digest && Arrays.equals(samples[node], column)) {
        twins.add(List.of(Monomial.of(node)));
      } else if (digests[node] == digest && Arrays.equals(samples[node], complement)) {
        complements.add(List.of(Monomial.of(node), Monomial.ONE));
      }
    }
    return twins.isEmpty() && !complements.isEmpty() ? complements.subList(0, 1) : twins;
  }

  /** The short sum of nodes that has a polynomial's samples, if there is one. */
  Optional<List<Monomial>> shortSum(List<Monomial> polynomial) {
    long[] rest = of(polynomial);
    BitSet terms = reduce(rest);
    if (firstSet(rest) >= 0 || terms.cardinality() > MAX_TERMS) {
      return Optional.empty();
    }
    List<Monomial> sum = new ArrayList<>();
    for (int bit = terms.nextSetBit(0); bit >= 0; bit = terms.nextSetBit(bit + 1)) {
      sum.add(bit == 0 ? Monomial.ONE : Monomial.of(bit - 1));
    }
    return Optional.of(sum);
  }

  /** One of the sampled inputs on which a polynomial is 1. */
  Optional<BitSet> inputThatSets(List<Monomial> polynomial) {
    int sample = firstSet(of(polynomial));
    if (sample < 0) {
      return Optional.empty();
    }
    BitSet input = new BitSet();
    for (int wire : inputs) {
      input.set(wire, (samples[wire][sample >> 6] >> sample & 1) != 0);
    }
    return Optional.of(input);
  }

  /** Adds an input, and 63 near it: a rare input's neighbours tell other rare nodes apart. */
  void sample(BitSet input) {
    int word = words++;
    for (int wire : inputs) {
      samples[wire] = Arrays.copyOf(samples[wire], words);
      samples[wire][word] = input.get(wire) ? -1 : 0;
    }
    for (int bit = 1; bit < 64; bit++) {
      for (int flips = 0; flips <= bit / 32; flips++) {
        samples[inputs[random.nextInt(inputs.length)]][word] ^= 1L << bit;
      }
    }
    for (int node = netlist.firstDefined(); node < netlist.end(); node++) {
      samples[node] = Arrays.copyOf(samples[node], words);
      samples[node][word] = wordOf(netlist.definition(node), word);
    }
    for (Row row : rows) {
      row.samples = Arrays.copyOf(row.samples, words);
      for (int bit = row.terms.nextSetBit(0); bit >= 0; bit = row.terms.nextSetBit(bit + 1)) {
        row.samples[word] ^= bit == 0 ? -1 : samples[bit - 1][word];
      }
    }
  }
}
