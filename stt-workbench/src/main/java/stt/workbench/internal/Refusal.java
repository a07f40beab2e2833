package stt.workbench.internal;

import java.io.UncheckedIOException;
import java.util.Arrays;
import stt.common.InvalidInputException;
import stt.common.NoAdmissibleModelException;

/** A request that is not carried out, or a job that gave no result, with the status of the answer and the reason. */
public final class Refusal extends RuntimeException {
    static final int BAD_REQUEST = 400;
    static final int FORBIDDEN = 403;
    static final int UNKNOWN = 404;
    static final int CONFLICT = 409;
    static final int TOO_LARGE = 413;
    static final int NO_RESULT = 422;
    static final int BUSY = 429;
    static final int BUG = 500;

    private static final long serialVersionUID = 1L;

    private final int status;

    Refusal(int status, String reason) {
        super(reason);
        this.status = status;
    }

    /** Work that was understood, and gave nothing. */
    public static Refusal noResult(String reason) {
        return new Refusal(NO_RESULT, reason);
    }

    /** What the user is told of anything that was thrown. */
    static Refusal of(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        if (thrown instanceof InvalidInputException || thrown instanceof NoAdmissibleModelException) {
            return noResult(String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof UncheckedIOException failed) {
            return noResult("a file cannot be read or written: " + failed.getCause());
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("stt."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        return new Refusal(BUG, "this is a bug in stt; please report it with the input: " + thrown + place);
    }

    int status() {
        return status;
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
