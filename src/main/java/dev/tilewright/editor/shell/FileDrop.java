package dev.tilewright.editor.shell;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Opens a file that is dropped on the window. */
final class FileDrop extends TransferHandler {
    private static final long serialVersionUID = 1L;

    private final transient Consumer<String> open;

    FileDrop(Consumer<String> open) {
        this.open = open;
    }

    @Override
    public boolean canImport(TransferSupport drop) {
        return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean importData(TransferSupport drop) {
        try {
            if (drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor) instanceof List<?> files
                    && !files.isEmpty()) {
                // Later, so that a question about unsaved work does not hold up the program that the file came from.
                EventQueue.invokeLater(() -> open.accept(files.get(0).toString()));
                return true;
            }
            return false;
        } catch (IOException | UnsupportedFlavorException e) {
            return false;
        }
    }
}
