package dev.isolane.field;

import dev.isolane.run.BadInputException;

/** Cuts a formula into tokens, and reads the signs that word processors put in it as their plain forms. */
final class FormulaScanner {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    record Token(Kind kind, String text, int start) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }

        String quoted() {
            return kind == Kind.END ? "the end" : "'" + text + "'";
        }
    }

    private static final String SYMBOLS = "+-*/^(),;=²³";
    private static final String MINUS_SIGNS = "-−–—‐‑";
    private static final String TIMES_SIGNS = "×·⋅∗";
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char ZERO_WIDTH_SPACE = 0x200B;

    /** How much of a long line an error shows on either side of the place. */
    private static final int CONTEXT = 40;

    private final String text;
    private int position;

    FormulaScanner(String formula) {
        text = !formula.isEmpty() && formula.charAt(0) == BYTE_ORDER_MARK ? formula.substring(1) : formula;
    }

    Token next() {
        skipBlanksAndComments();
        int start = position;
        if (start == text.length()) {
            return new Token(Kind.END, "", text.stripTrailing().length());
        }
        char first = peek(0);
        if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            return number();
        }
        if (first == 'π' || first == 'τ') {
            position++;
            return new Token(Kind.NAME, first == 'π' ? "pi" : "tau", start);
        }
        if (Character.isLetter(first) || first == '_') {
            while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_') {
                position++;
            }
            return new Token(Kind.NAME, text.substring(start, position), start);
        }
        return symbol();
    }

    private void skipBlanksAndComments() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char c = peek(0);
            inComment = c == '#' || (inComment && !endsLine(c));
            boolean blank = Character.isWhitespace(c) || Character.isSpaceChar(c) || c == ZERO_WIDTH_SPACE;
            if (!inComment && !blank) {
                return;
            }
        }
    }

    private Token number() {
        int start = position;
        skipDigits();
        if (peek(0) == '.') {
            position++;
            skipDigits();
        }
        int signLength = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + signLength))) {
            position += 1 + signLength;
            skipDigits();
        }
        StringBuilder plain = new StringBuilder();
        for (int index = start; index < position; index++) {
            plain.append(plain(text.charAt(index)));
        }
        return new Token(Kind.NUMBER, plain.toString(), start);
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            position++;
        }
    }

    private Token symbol() {
        int start = position;
        char symbol = peek(0);
        if (symbol == '*' && peek(1) == '*') {
            position += 2;
            return new Token(Kind.SYMBOL, "^", start);
        }
        if (SYMBOLS.indexOf(symbol) < 0) {
            throw error("unexpected character '" + Character.toString(text.codePointAt(start)) + "'", start);
        }
        position++;
        return new Token(Kind.SYMBOL, String.valueOf(symbol), start);
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? plain(text.charAt(position + ahead)) : '\0';
    }

    private static char plain(char c) {
        if (MINUS_SIGNS.indexOf(c) >= 0) {
            return '-';
        }
        return TIMES_SIGNS.indexOf(c) >= 0 ? '*' : c == '÷' ? '/' : c;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r';
    }

    /** Returns an error that gives the line and column, and shows the place. */
    BadInputException error(String cause, int at) {
        int line = 1;
        int lineStart = 0;
        for (int index = 0; index < at; index++) {
            if (endsLine(text.charAt(index))) {
                line += text.startsWith("\r\n", index) ? 0 : 1;
                lineStart = index + 1;
            }
        }
        int from = Math.max(lineStart, at - CONTEXT);
        int to = at;
        while (to < Math.min(text.length(), at + CONTEXT) && !endsLine(text.charAt(to))) {
            to++;
        }
        String place = (line > 1 ? "line " + line + ", " : "") + "column " + (at - lineStart + 1);
        String excerpt = text.substring(from, to).replace('\t', ' ');
        return new BadInputException(
                "formula, " + place + ": " + cause + "\n  " + excerpt + "\n  " + " ".repeat(at - from) + "^");
    }
}
