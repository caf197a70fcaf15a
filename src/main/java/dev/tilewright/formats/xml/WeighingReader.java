package dev.tilewright.formats.xml;

import dev.tilewright.formats.io.HeapBudget;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Refuses a document as soon as a tree of what was read so far would not fit in the heap. */
final class WeighingReader extends StreamReaderDelegate {
    private static final int BYTES_PER_ELEMENT = 220;
    private static final int BYTES_PER_ATTRIBUTE = 130;
    /** Also a comment. Each entity within a text starts a new piece of it. */
    private static final int BYTES_PER_TEXT = 50;

    private final HeapBudget budget = new HeapBudget("reading it");

    WeighingReader(XMLStreamReader reader) {
        super(reader);
    }

    @Override
    public int next() throws XMLStreamException {
        int event = super.next();
        if (event == START_ELEMENT) {
            budget.hold(BYTES_PER_ELEMENT + (long) (getAttributeCount() + getNamespaceCount()) * BYTES_PER_ATTRIBUTE);
        } else if (event != END_ELEMENT) {
            budget.hold(BYTES_PER_TEXT);
        }
        return event;
    }
}
