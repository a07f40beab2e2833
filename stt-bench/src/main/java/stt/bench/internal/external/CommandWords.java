package stt.bench.internal.external;

import java.util.ArrayList;
import java.util.List;
import stt.common.InvalidInputException;

/** Splits a command at its blanks. Single or double quotes keep blanks in a word, and no other character is special. */
final class CommandWords {
    private CommandWords() {}

    /** Throws {@link InvalidInputException} if there is no word, or a quote is left open. */
    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (char next : (command + " ").toCharArray()) {
            if (quote == 0 && Character.isWhitespace(next)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
            } else if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
                quote = quote == 0 ? next : 0;
                inWord = true;
            } else {
                word.append(next);
                inWord = true;
            }
        }
        if (quote != 0) {
            throw new InvalidInputException("the quote " + quote + " is not closed");
        }
        if (words.isEmpty()) {
            throw new InvalidInputException("the command is empty");
        }
        return List.copyOf(words);
    }
}
