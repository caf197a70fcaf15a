package dev.tilewright.editor.workshop;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.TransferHandler;

/**
 * Tiles and meta-tiles on their way to a new parent.
 *
 * @param parent the one that they were dragged out of, if they came from the tree
 */
record Dragged(List<String> names, Optional<String> parent) implements Transferable {
    static final DataFlavor FLAVOR =
            new DataFlavor(DataFlavor.javaJVMLocalObjectMimeType + ";class=java.lang.Record", "Tiles");

    /** Lets a component be dragged from. */
    static class Source extends TransferHandler {
        private static final long serialVersionUID = 1L;

        private final transient Supplier<Dragged> selection;

        Source(Supplier<Dragged> selection) {
            this.selection = selection;
        }

        @Override
        public int getSourceActions(JComponent component) {
            return selection.get().parent().isPresent() ? COPY_OR_MOVE : COPY;
        }

        @Override
        protected Transferable createTransferable(JComponent component) {
            return selection.get();
        }
    }

    static Optional<Dragged> in(Transferable transfer) {
        try {
            return transfer.getTransferData(FLAVOR) instanceof Dragged dragged
                    ? Optional.of(dragged)
                    : Optional.empty();
        } catch (IOException | UnsupportedFlavorException e) {
            return Optional.empty();
        }
    }

    @Override
    public DataFlavor[] getTransferDataFlavors() {
        return new DataFlavor[] {FLAVOR};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
        return FLAVOR.equals(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) {
        return this;
    }
}
