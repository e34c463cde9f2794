package org.nestbench.exact.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nestbench.certificate.Checker;
import org.nestbench.certificate.Refusal;
import org.nestbench.core.InputException;
import org.nestbench.core.Instance;
import org.nestbench.core.Piece;
import org.nestbench.core.Rotations;
import org.nestbench.core.io.ReadOptions;
import org.nestbench.core.solve.Result;
import org.nestbench.core.solve.Run;
import org.nestbench.core.solve.RunListener;
import org.nestbench.core.solve.SolveMethod;
import org.nestbench.core.solve.SolveOptions;
import org.nestbench.geometry.Shape;
import org.nestbench.io.json.JsonReader;
import org.nestbench.mip.testkit.RandomInstances;
import org.nestbench.search.auto.AutoMethod;
import org.nestbench.search.exact.ExactMethod;
import org.nestbench.search.heuristic.HeuristicMethod;

/** What the search writes is accepted, and is refused once a fault is put into it. */
class CertificateTest {
  private static final Shape WEDGE = Shape.of(0, 0, 4, 0, 1.5, 3);
  private static final Shape HOOK = Shape.of(0, 0, 3, 0, 3, 1, 1, 1, 0, 3);
  private static final Instance JOB =
      Instance.of(
          "six",
          7,
          List.of(
              Piece.of(0, 2, Shape.of(0, 0, 2, -2, 4, 1, 2, 2)),
              Piece.of(1, 2, HOOK),
              Piece.of(2, 2, WEDGE)));

  @TempDir static Path scratch;
  private static List<String> proof;
  private static double optimum;

  @BeforeAll
  static void prove() throws Exception {
    optimum = certify(JOB, Solved.BY_BOXES).length();
    proof = linesOfCertificate();
  }

  static LongStream seeds() {
    return DifferentialTest.seeds();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void coversPosesHolesMarginsSymmetryAndThreads(long seed) throws Exception {
    SolveOptions threads = Solved.OPTIONS.withThreads(3);
    Instance copies = Jobs.withCopies(seed);
    Instance small = RandomInstances.small(seed).withSpacing(0);
    List<String> rules = List.of("none", "copies", "flips,boxes", "slants,boxes,dominance,probes");
    certify(
        RandomInstances.intricate(seed).withSpacing(0),
        seed % 3 == 0 ? Solved.BY_BOXES.withThreads(3) : threads);
    certify(copies.copies() <= 5 ? Jobs.withPoses(copies, seed) : copies, threads);
    certify(
        Jobs.withPoses(small.withWidth(1.2 * small.width()).withMargin(0.05 * small.width()), seed),
        threads.withParameter("rules", rules.get((int) (seed % 4))));
  }

  @ParameterizedTest
  @CsvSource({"2, 6, 100, 199.9", "6, 0.4, 70, 17"})
  void coversBandsAcrossAndAlongTheStrip(double x, double y, int copies, double least)
      throws Exception {
    Instance job = Instance.of("blocks", 10, List.of(Piece.of(0, copies, Shape.rectangle(x, y))));
    stopAt(least, job, "bands");
    List<String> bands = linesOfCertificate();
    assertTrue(bands.get(2).startsWith(x < y ? "bands 1" : "bands 0"), bands.get(2));
    assertRefused(withBound(bands, 1.2 * least), job, x < y ? "weigh no more" : "do not span");
  }

  @Test
  void aStoppedRunCertifiesItsLastProbe() throws Exception {
    stopAt(
        17,
        Instance.of(
            "blocks",
            10,
            List.of(Piece.of(0, 3, Shape.rectangle(6, 6)), Piece.of(1, 70, WEDGE.scaled(0.3)))),
        "boxes,copies,probes");
    assertTrue(linesOfCertificate().get(2).startsWith("search"));
  }

  @Test
  void plainTextWithWindowsLineEndsIsRead() throws Exception {
    Files.writeString(file(), "\uFEFF" + String.join("\r\n", proof) + "\r\n");
    assertEquals(optimum, Checker.boundProvedBy(file(), JOB), 1e-4 * optimum);
  }

  @Test
  void aDroppedCellIsRefused() throws Exception {
    for (int line : indexesOf("cell").subList(0, 20)) {
      int table = line;
      while (!proof.get(table).startsWith("table")) {
        table--;
      }
      List<String> faulty = withWord(proof, table, 6, count -> "" + (Long.parseLong(count) - 1));
      faulty.remove(line);
      assertRefused(faulty, JOB, "uncovered");
    }
  }

  @Test
  void aPartOutsideItsPieceIsRefused() throws Exception {
    // Its first corner moves out by about the tolerance.
    int part = indexesOf("part").get(0);
    assertRefused(
        withWord(proof, part, 2, y -> "" + (Long.parseLong(y) - 2_000_000)),
        JOB,
        "holds no figure");
  }

  @Test
  void aClauseThatClaimsTooMuchIsRefusedAtItsLine() throws Exception {
    int refused = 0;
    List<Integer> clauses =
        indexesOf("learn").stream()
            .filter(line -> !proof.get(line).startsWith("learn 0 0"))
            .toList();
    for (int line : clauses.subList(clauses.size() - 30, clauses.size())) {
      List<String> words = new ArrayList<>(List.of(proof.get(line).split(" ")));
      words.set(2, "" + (Integer.parseInt(words.get(2)) - 1));
      words.subList(3, 5).clear();
      List<String> faulty = new ArrayList<>(proof);
      faulty.set(line, String.join(" ", words));
      refused += lineOfRefusal(faulty, JOB, "") == line + 1 ? 1 : 0;
    }
    // The checker may know more than the search did, and then the shorter clause holds.
    assertTrue(refused >= 25, refused + " refused");
  }

  @Test
  void wrongMultipliersAreRefused() throws Exception {
    int refused = 0;
    for (int line : indexesOf("learn")) {
      List<String> faulty = new ArrayList<>(proof);
      faulty.set(line, proof.get(line).replaceFirst(" cells \\d+", " cells 0"));
      refused += !faulty.equals(proof) && lineOfRefusal(faulty, JOB, "do not add up") > 0 ? 1 : 0;
    }
    assertTrue(refused > 0);
  }

  @Test
  void aSymmetryThatTheJobLacksIsRefused() throws Exception {
    List<String> flipped = new ArrayList<>(proof);
    int first = indexesOf("kind").get(0);
    String[] kind = proof.get(first).split(" ");
    flipped.add(indexesOf("piece").get(0), "flip 1 1 1 3 " + kind[1] + " " + kind[2]);
    assertRefused(flipped, JOB, "flip");
    assertRefused(withWord(proof, first, 1, x -> "1"), JOB, "no symmetry gives");

    Instance turning =
        JOB.withPieces(JOB.pieces().subList(1, 3)).withRotations(Rotations.of(0, 180));
    certify(turning, Solved.OPTIONS);
    List<String> lines = linesOfCertificate();
    int flip = lines.indexOf("piece") - 1;
    assertTrue(lines.get(flip).startsWith("flip 1 1 1 4"), lines.get(flip));
    assertRefused(withWord(lines, flip, 3, piece -> "2"), turning, "does not put its two pieces");
  }

  @Test
  void aBranchLeftOpenIsRefused() throws Exception {
    List<String> faulty = new ArrayList<>(proof.subList(0, indexesOf("learn").get(5)));
    faulty.add("end");
    assertRefused(faulty, JOB, "still open");
  }

  @Test
  void aProofByDiagonalsNeedsItsTrimsAndItsBound() throws Exception {
    certify(JOB, Solved.OPTIONS.withParameter("rules", "diagonals,copies"));
    List<String> lines = linesOfCertificate();
    assertTrue(lines.stream().filter(line -> line.startsWith("trim")).count() > 100);
    List<String> byBoxes = lines.stream().map(line -> line.replace("trim", "derive")).toList();
    assertRefused(byBoxes, JOB, "");
    assertRefused(withBound(lines, 1.01 * optimum), JOB, "");
  }

  @Test
  void aSlightlyDifferentJobIsRefused() throws Exception {
    List<Piece> smaller = new ArrayList<>(JOB.pieces());
    smaller.set(2, smaller.get(2).withShape(Shape.of(0, 0, 4, 0, 1.5, 3 - 1e-5)));
    List<Piece> fewer = new ArrayList<>(JOB.pieces());
    fewer.set(1, fewer.get(1).withDemand(1));
    List<Piece> mirrored = new ArrayList<>(JOB.pieces());
    mirrored.set(1, mirrored.get(1).withAllowMirror(true));
    assertRefused(proof, JOB.withPieces(smaller), "holds no figure");
    assertRefused(proof, JOB.withPieces(fewer), "more pieces than");
    assertRefused(proof, JOB.withPieces(mirrored), "holds no figure");
    assertRefused(proof, JOB.withWidth(7.00001), "uncovered");
  }

  @Test
  void noChangeOfANumberProvesABoundAboveTheOptimum() throws Exception {
    List<String> tooHigh = withBound(proof, optimum * 1.00001);
    assertRefused(tooHigh, JOB, "");
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int line = random.nextInt(2, round % 2 == 0 ? proof.size() : indexesOf("proof").get(0));
      int word = random.nextInt(proof.get(line).split(" ").length);
      String number = "" + (random.nextLong() >> random.nextInt(64));
      assertRefused(withWord(tooHigh, line, word, old -> number), JOB, "");
    }
  }

  @Test
  void aDamagedOrOversizedFileIsRefused() throws Exception {
    certify(JOB, Solved.OPTIONS);
    byte[] whole = Files.readAllBytes(file());
    for (int size = 0; size < whole.length; size += 1 + (whole.length - size) / 8) {
      assertRefusedBytes(Arrays.copyOf(whole, size), "");
    }
    assertRefusedBytes(Arrays.copyOf(whole, whole.length + 5), "follows the end");
    whole[whole.length / 2] ^= 4;
    assertRefusedBytes(whole, "");
    assertRefusedBytes("{}".getBytes(StandardCharsets.UTF_8), "no certificate");
    assertRefused(withWord(proof, 0, 1, version -> "2"), JOB, "version 2");
    assertRefused(
        withWord(proof, indexesOf("cell").get(0), 6, n -> "2000000000"), JOB, "from 0 to");

    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file()))) {
      out.write("nestbench-certificate 1".getBytes(StandardCharsets.UTF_8));
      out.write(" ".repeat(30 << 20).getBytes(StandardCharsets.UTF_8));
    }
    assertRefusedBytes(Files.readAllBytes(file()), "oversized");

    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int k = 0; k < 50_000; k++) {
      new GZIPOutputStream(members).close();
    }
    assertRefusedBytes(members.toByteArray(), "");
  }

  @Test
  void whatIsNotCoveredIsRefusedByName() {
    for (SolveMethod method :
        List.of(new ExactMethod(), new AutoMethod(new HeuristicMethod(), new ExactMethod()))) {
      Map.of("spacing", JOB.withSpacing(1), "piece 0", JOB.withRotations(Rotations.ANY))
          .forEach(
              (name, job) -> {
                Exception refusal =
                    assertThrows(
                        InputException.class, () -> Run.solve(job, method, wanted(Solved.OPTIONS)));
                assertTrue(refusal.getMessage().contains(name), refusal.getMessage());
              });
    }
  }

  @Test
  void aSampleOfVersion1IsStillAccepted() throws Exception {
    Instance job =
        new JsonReader()
            .read(Path.of("src_test/version-1.json"), new ReadOptions(Map.of(), warning -> {}))
            .instance();
    assertEquals(8.49915085, Checker.boundProvedBy(Path.of("src_test/version-1.certificate"), job));
  }

  /** Each flip alone leaves the figure's part inside the L; both together put it in the notch. */
  @Test
  void twoFlipsMustAlsoHoldTogether() throws Exception {
    Shape corner = Shape.of(0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 0, 2);
    Instance job =
        Instance.of("L", 2, List.of(Piece.of(0, 1, corner), Piece.of(1, 1, Shape.rectangle(1, 1))));
    String text =
        """
        nestbench-certificate 1
        bound 2.9
        search 0
        kind 0 0 1 0
        figure 0.99 0.99 1
        part -1.97 -0.99 -1.0 -0.99 -1.0 -0.01 -1.97 -0.01
        kind 0 0 1 1
        figure 0.49 0.49 0
        flip 1 0 1 2 1.0 0
        flip 0 1 1 2 0 1.0
        """;
    String inSteps =
        Pattern.compile("(?<!bound )-?\\d\\.\\d+")
            .matcher(text)
            .replaceAll(number -> "" + (long) (Double.parseDouble(number.group()) * 0x1p44));
    assertEquals(10, lineOfRefusal(inSteps.lines().toList(), job, "flipped"));
  }

  @Test
  void aFileThatIsNoCertificateIsNotOverwritten() throws Exception {
    Path job = Files.writeString(scratch.resolve("job.json"), "{}");
    SolveOptions options = Solved.OPTIONS.withParameter("certificate", job.toString());
    assertThrows(InputException.class, () -> Run.solve(JOB, new ExactMethod(), options));
    assertEquals("{}", Files.readString(job));
  }

  private static Solved certify(Instance job, SolveOptions options) throws Exception {
    Solved solved = Solved.by(new ExactMethod(), job, wanted(options));
    assertTrue(solved.isOptimal() && solved.warnings().isEmpty(), solved::toString);
    assertEquals(solved.result().lowerBound(), Checker.boundProvedBy(file(), job));
    return solved;
  }

  private static void stopAt(double bound, Instance job, String rules) throws Exception {
    Run[] run = new Run[1];
    RunListener stopper =
        new RunListener() {
          @Override
          public void boundImproved(Result result) {
            if (result.lowerBound() > bound) {
              run[0].stop();
            }
          }
        };
    SolveOptions options = wanted(Solved.OPTIONS).withParameter("rules", rules);
    run[0] = new Run(job, new ExactMethod(), options, stopper);
    double reached = run[0].execute().lowerBound();
    assertTrue(reached > bound, "reached " + reached);
    assertEquals(reached, Checker.boundProvedBy(file(), job));
  }

  private static SolveOptions wanted(SolveOptions options) throws IOException {
    Files.deleteIfExists(file());
    return options.withParameter("certificate", file().toString());
  }

  private static Path file() {
    return scratch.resolve("proof");
  }

  private static List<String> linesOfCertificate() throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file()))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII).lines().toList();
    }
  }

  private static List<Integer> indexesOf(String word) {
    return IntStream.range(0, proof.size())
        .filter(line -> proof.get(line).split(" ")[0].equals(word))
        .boxed()
        .toList();
  }

  private static List<String> withBound(List<String> lines, double bound) {
    return withWord(lines, 1, 1, old -> Double.toString(bound));
  }

  private static List<String> withWord(
      List<String> lines, int line, int word, UnaryOperator<String> change) {
    String[] words = lines.get(line).split(" ");
    words[word] = change.apply(words[word]);
    List<String> changed = new ArrayList<>(lines);
    changed.set(line, String.join(" ", words));
    return changed;
  }

  private static void assertRefused(List<String> lines, Instance job, String why) throws Exception {
    assertTrue(lineOfRefusal(lines, job, why) > 0, "accepted");
  }

  /** 0 if the lines are accepted. */
  private static int lineOfRefusal(List<String> lines, Instance job, String why) throws Exception {
    Files.write(file(), lines);
    try {
      Checker.boundProvedBy(file(), job);
      return 0;
    } catch (Refusal refusal) {
      assertTrue(refusal.getMessage().contains(why), refusal.getMessage());
      return Integer.parseInt(refusal.getMessage().split("[ :]")[1]);
    }
  }

  private static void assertRefusedBytes(byte[] bytes, String why) throws IOException {
    Files.write(file(), bytes);
    Refusal refusal = assertThrows(Refusal.class, () -> Checker.boundProvedBy(file(), JOB));
    assertTrue(refusal.getMessage().contains(why), refusal.getMessage());
  }
}
