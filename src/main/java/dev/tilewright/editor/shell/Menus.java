package dev.tilewright.editor.shell;

import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.CommandBar;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JMenu;
import javax.swing.JMenuItem;

/** The editor's menus. */
final class Menus extends CommandBar {
    private static final long serialVersionUID = 1L;

    Menus(Actions actions, Prefs prefs, Consumer<String> open) {
        super(actions);
        String tools =
                Toolbox.GROUPS.stream().map(group -> String.join(" ", group)).collect(Collectors.joining(" - "));
        String tilesets =
                Sources.bundledNames().stream().map(name -> "tileset." + name).collect(Collectors.joining(" "));
        String recipes =
                Recipes.bundledNames().stream().map(name -> "recipe." + name).collect(Collectors.joining(" "));
        menu("&File", """
                file.new file.sketch file.open - file.save file.saveAs -
                export.png export.csv export.tmx export.tmj export.vox export.glb export.gif export.clipboard - file.quit""").add(recentFiles(prefs, open), 3);
        menu("&Edit", """
                edit.undo edit.redo - edit.cut edit.copy edit.paste - stamp.turn stamp.mirror stamp.flip - tree.search""");
        menu("&Select", """
                select.all select.none select.invert select.locked - selection.repaint selection.erase selection.eraseOutside
                map.regenerate selection.regenerateOutside - selection.lock selection.unlock - template.save""");
        JMenu brush = submenu("&Brush Options", """
                brush.larger brush.smaller brush.higher brush.lower - brush.round brush.square -
                brush.makeRoom brush.fitIn brush.keepInside""");
        menu("T&ools", tools + " tool.objects tool.rerollRegion tool.lockRegion -")
                .add(brush);
        menu("&View", """
                view.zoomIn view.zoomOut view.actualSize view.fit view.tiled -
                floor.up floor.down view.ghost iso.left iso.right iso.cut - view.tiles view.unfinished view.painted
                view.entropy view.weights view.reach view.route view.grid view.masks view.objects view.feedback view.preview - view.replay - view.dark""");
        menu("&Map", """
                generator.run generator.pause generator.step - timeline.mark timeline.back timeline.forward -
                map.regenerate map.reseed map.clear - map.resize map.seamless - panel.layers layers.flatten layers.save -
                panel.rules rules.mend - panel.objects objects.reroll - panel.evolve -
                snapshot.take snapshot.restore snapshot.compare""");
        menu(
                "&Tileset",
                "workshop.new workshop.edit - " + tilesets + " " + recipes
                        + " tileset.open tileset.folder - weights.reset - weightMap.import weightMap.export weightMap.clear");
        menu("&Learn", """
                example.tiles example.add example.asMap - example.allow example.more example.never example.replace""");
        menu("&Help", "help.shortcuts help.about");
    }

    private static JMenu recentFiles(Prefs prefs, Consumer<String> open) {
        JMenu recent = new JMenu("Open Recent");
        prefs.recentFiles.bind(paths -> {
            recent.removeAll();
            recent.setEnabled(!paths.isEmpty());
            for (String path : paths) {
                JMenuItem item = Widgets.plain(new JMenuItem());
                item.setText(path);
                item.addActionListener(event -> open.accept(path));
                recent.add(item);
            }
        });
        return recent;
    }
}
