package org.isohyet.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** One seeded way to damage good input. {@code -Dfuzz.tries=} changes how many ways a test tries. */
public final class Damage {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 250);
    private static final List<String> SPLICES = List.of(
            "",
            "\"",
            ",",
            ";",
            "\n",
            "[",
            "]",
            "{",
            "}",
            "<",
            "-",
            "0",
            "null",
            "NaN",
            "1e999",
            "99999999999",
            "\0",
            "\u00ff\u00ff\u00ff\u007f",
            " ",
            "#",
            "()",
            "=",
            "&",
            "%",
            "@",
            ":",
            "e-300",
            "e300");

    private final Random random;

    private Damage(int seed) {
        random = new Random(seed * 7919L);
    }

    /** Gives damaged input to the code under test. */
    public interface Attempt {
        /** Whether the input was accepted. Anything thrown is a crash. */
        boolean accepts(Damage damage) throws Exception;
    }

    /** Makes the attempt with each seed, and fails if any crashes or if none is refused. */
    public static void check(Attempt attempt) {
        Map<String, String> crashes = new TreeMap<>();
        int refused = 0;
        for (int seed = 0; seed < TRIES; seed++) {
            try {
                refused += attempt.accepts(new Damage(seed)) ? 0 : 1;
            } catch (Exception | AssertionError e) {
                String place = Arrays.stream(e.getStackTrace())
                        .map(Object::toString)
                        .filter(frame -> frame.startsWith("org.isohyet"))
                        .findFirst()
                        .orElse("");
                crashes.putIfAbsent(
                        e.getClass().getSimpleName() + " at " + place, "seed " + seed + ": " + e.getMessage());
            }
        }
        assertEquals(Map.of(), crashes);
        assertTrue(refused > 0, "No damage was noticed");
    }

    /** One of some choices. */
    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The bytes, cut short, spliced or overwritten in up to three places. */
    public byte[] to(byte[] good) {
        return to(new String(good, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The same for text. */
    public String to(String good) {
        StringBuilder text = new StringBuilder(good);
        for (int i = random.nextInt(3); i >= 0 && text.length() > 0; i--) {
            int at = random.nextInt(text.length());
            for (int skip = 0; skip < 20 && text.charAt(at) == 0; skip++) {
                at = random.nextInt(text.length());
            }
            String splice = oneOf(SPLICES);
            switch (random.nextInt(9)) {
                case 0 -> text.setLength(at);
                case 1 -> text.insert(at, splice);
                case 2 -> text.replace(at, at + random.nextInt(12), splice);
                case 3, 4 -> text.replace(at, at + splice.length(), splice);
                case 5 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
                default -> text.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return text.toString();
    }
}
