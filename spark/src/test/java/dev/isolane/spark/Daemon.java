package dev.isolane.spark;

import java.util.Arrays;
import javassist.ClassPool;
import javassist.CtClass;
import org.apache.spark.ui.ServerInfo;

/** Runs Spark's master or worker, named by the first argument, without the web page that no setting turns off. */
public final class Daemon {
    private Daemon() {}

    public static void main(String[] arguments) throws Exception {
        CtClass page = ClassPool.getDefault().get("org.apache.spark.ui.WebUI");
        page.getDeclaredMethod("bind").setBody("{}");
        page.toClass(ServerInfo.class);
        Object rest = Arrays.copyOfRange(arguments, 1, arguments.length);
        Class.forName(arguments[0]).getMethod("main", String[].class).invoke(null, rest);
    }
}
