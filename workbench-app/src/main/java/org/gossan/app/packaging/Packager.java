package org.gossan.app.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gossan.app.window.Logo;
import org.gossan.core.io.SafeFile;

/** Packs the built jars, the samples, the manual and a Java runtime into an application for this platform. */
final class Packager {
    private static final String MODULES =
            "java.se,jdk.charsets,jdk.unsupported,jdk.unsupported.desktop,jdk.incubator.vector";
    private static final String SYSTEM = System.getProperty("os.name", "");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean MAC = SYSTEM.startsWith("Mac");

    private final Path home;
    private final Path work;
    private final Path out;
    private final String version;

    private Packager(Path home, String version) {
        this.home = home;
        this.version = version;
        work = home.resolve("workbench-app/target/packaging");
        out = home.resolve("target/application");
    }

    /** Takes the checkout's folder and the version. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new Packager(Path.of(arguments[0]), arguments[1]).pack();
    }

    private void pack() throws IOException, InterruptedException {
        SafeFile.delete(work);
        SafeFile.delete(out);
        List<String> common = new ArrayList<>(List.of(
                "--name",
                WINDOWS || MAC ? "Gossan" : "gossan",
                // macOS refuses a version that starts with 0.
                "--app-version",
                MAC ? version.replaceFirst("^0\\.", "") : version,
                "--vendor",
                "Gossan",
                "--description",
                "An open geostatistics workbench",
                "--input",
                contents().toString(),
                "--main-jar",
                "gossan.jar",
                "--runtime-image",
                runtime().toString(),
                "--icon",
                icon().toString(),
                "--dest",
                out.toString()));
        Files.readAllLines(home.resolve("config/jvm.options")).stream()
                .filter(line -> line.startsWith("-"))
                .forEach(option -> common.addAll(List.of("--java-options", option)));
        if (WINDOWS) {
            // A Windows program either has a console or has none.
            Path console = Files.writeString(work.resolve("console.properties"), "win-console=true\n");
            common.addAll(List.of("--add-launcher", "gossan-command=" + console));
        }
        run(tool("jpackage"), common, "--type", "app-image");
        if (Files.exists(Path.of("/usr/bin/dpkg-deb"))) {
            run(
                    tool("jpackage"),
                    common,
                    "--type",
                    "deb",
                    "--linux-shortcut",
                    "--linux-menu-group",
                    "Science;Geology",
                    "--linux-app-category",
                    "science",
                    "--linux-deb-maintainer",
                    "gossan@localhost",
                    "--linux-package-deps",
                    "libgtk-3-0,libgl1,libxtst6,libxxf86vm1,fontconfig,fonts-dejavu-core",
                    "--license-file",
                    home.resolve("LICENSE").toString());
        }
        System.out.println("The application is in " + out + ".");
    }

    private Path contents() throws IOException {
        Path input = work.resolve("input");
        for (String part : List.of(
                "workbench-app/target/gossan.jar",
                "workbench-app/target/lib",
                "sample-data",
                "docs",
                "README.md",
                "LICENSE",
                "NOTICE")) {
            Path from = home.resolve(part);
            try (Stream<Path> paths = Files.walk(from)) {
                for (Path file : paths.filter(Files::isRegularFile).toList()) {
                    Path inside = from.resolveSibling("").relativize(file);
                    if (inside.getNameCount() < 3
                            || !inside.getName(2).toString().equals("results")) {
                        Files.createDirectories(input.resolve(inside).resolveSibling(""));
                        Files.copy(file, input.resolve(inside));
                    }
                }
            }
        }
        return input;
    }

    private Path runtime() throws IOException, InterruptedException {
        Path runtime = work.resolve("runtime");
        run(
                tool("jlink"),
                List.of(),
                "--add-modules",
                MODULES,
                "--no-header-files",
                "--no-man-pages",
                "--strip-debug",
                "--output",
                runtime.toString());
        // The archive of Java's own classes, without which it starts far slower. It must be made with the options that
        // use it.
        run(runtime.resolve("bin/java"), List.of("@" + home.resolve("config/jvm.options")), "-Xshare:dump");
        return runtime;
    }

    private Path icon() throws IOException {
        byte[] png = Logo.png(Icons.SIZE);
        return WINDOWS
                ? Files.write(work.resolve("gossan.ico"), Icons.ico(png))
                : MAC
                        ? Files.write(work.resolve("gossan.icns"), Icons.icns(png))
                        : Files.write(work.resolve("gossan.png"), png);
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name);
    }

    private static void run(Path program, List<String> options, String... more)
            throws IOException, InterruptedException {
        List<String> command = Stream.of(List.of(program.toString()), options, List.of(more))
                .flatMap(List::stream)
                .toList();
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();
        // The default, xz, takes minutes.
        process.environment().putIfAbsent("DPKG_DEB_COMPRESSOR_TYPE", "gzip");
        if (process.start().waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
    }
}
