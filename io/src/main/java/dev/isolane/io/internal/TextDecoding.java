package dev.isolane.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** The one place that knows how people save text. */
public final class TextDecoding {
    static final String UTF8_MARK = "\u00ef\u00bb\u00bf";
    static final int BYTES_TO_TELL = 8;

    private static final Charset LEGACY = Charset.forName("windows-1252");

    private TextDecoding() {}

    /** Decodes UTF-8 or, where the bytes are not that, the commonest legacy code page. */
    public static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, to - from))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, from, to - from, LEGACY);
        }
    }

    /** Tells UTF-16 by its mark, or by the zero in every other byte of plain letters. */
    static Optional<Charset> utf16Order(String start) {
        if (start.startsWith("\u00ff\u00fe") || start.matches("(?s)([^\\x00][\\x00\\x03\\x22])*[^\\x00]\\x00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start.startsWith("\u00fe\u00ff") || start.matches("(?s)\\x00[^\\x00]([\\x00\\x03\\x22][^\\x00])*")) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Returns a UTF-16 file as UTF-8, which is at most half as long again. */
    static Source transcoded(FileSource file, Charset charset) {
        return new StreamSource(() -> asUtf8(file, charset), file.size() / 2 * 3 + 3, file);
    }

    private static InputStream asUtf8(FileSource file, Charset charset) throws IOException {
        InputStream bytes = Channels.newInputStream(file.channel().position(0));
        Reader text = new InputStreamReader(CloseShieldInputStream.wrap(bytes), charset);
        return ReaderInputStream.builder()
                .setReader(text)
                .setCharset(StandardCharsets.UTF_8)
                .get();
    }
}
