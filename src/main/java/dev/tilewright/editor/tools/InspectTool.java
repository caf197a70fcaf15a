package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Objection;
import dev.tilewright.editor.state.Question;
import dev.tilewright.editor.state.Workbench;
import java.util.List;

/** Marks the influences on the cell under the pointer; a click asks why the brush's node cannot stand there. */
final class InspectTool extends CellTool {
    private final Question<Objection> whyNot;

    InspectTool(Workbench bench) {
        super(bench);
        whyNot = new Question<>(bench, objection -> {
            bench.explanation.chain.set(objection.chain());
            bench.explanation.answer.set(objection.reason());
        });
    }

    @Override
    void click(int cell, Pointer pointer) {
        int node = bench.brush.node.get();
        String fits = "\"" + bench.map.tree().name(node) + "\" can stand at "
                + bench.map.topology().describe(cell) + " without moving anything else.";
        whyNot.ask(session ->
                Objection.against(session.draft().wave(), cell, node).orElse(new Objection(List.of(), fits)));
    }
}
