/**
 * Tilewright as a library: {@link dev.tilewright.api} and nothing else. The editor and the command line live here too,
 * but what only they need is optional.
 */
module dev.tilewright {
    requires aircompressor;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires java.logging;
    requires java.xml;
    requires pngj;
    requires roaringbitmap;
    requires static com.formdev.flatlaf;
    requires static com.formdev.flatlaf.extras;
    requires static com.miglayout.core;
    requires static com.miglayout.swing;
    requires static info.picocli;
    requires static java.desktop;
    requires static org.jspecify;

    exports dev.tilewright.api;

    opens dev.tilewright.cli to
            info.picocli;
}
