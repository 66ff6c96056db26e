package dev.isolane.spark;

import dev.isolane.run.BadInputException;
import dev.isolane.run.IsolaneException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.apache.commons.io.input.ClassLoaderObjectInputStream;
import org.jspecify.annotations.Nullable;

/** A plan in Java's serial form, which fields rely on, whichever serializer Spark is set to use for a broadcast. */
final class PackedPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private transient @Nullable PiecePlan plan;

    PackedPlan(PiecePlan plan) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
            out.writeObject(plan);
        } catch (NotSerializableException part) {
            throw new BadInputException(
                    "the solid cannot be sent to the workers, because " + part.getMessage()
                            + " is not serializable; give a scan by its path, and make functions serializable",
                    part);
        } catch (IOException failure) {
            throw new IsolaneException("the job cannot be sent to the workers: " + failure, failure);
        }
        this.bytes = buffer.toByteArray();
    }

    synchronized PiecePlan unpacked() throws IOException, ClassNotFoundException {
        if (plan == null) {
            // Only this loader knows the classes of the user's jars.
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            try (ObjectInputStream in = new ClassLoaderObjectInputStream(loader, new ByteArrayInputStream(bytes))) {
                plan = (PiecePlan) in.readObject();
            }
        }
        return plan;
    }
}
