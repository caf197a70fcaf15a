package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.CommandBar;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Design;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/** Puts the workshop together. Everything that it does is done by one of the parts made here. */
public final class WorkshopWindow {
    private static final Dimension USUAL = new Dimension(1280, 800);
    private static final Dimension SMALLEST = new Dimension(1080, 600);

    public final JFrame frame = new JFrame();
    public final Workshop workshop = new Workshop();

    private final Actions actions = new Actions();
    private final DesignFile file;
    private final PreviewPanel preview;
    private final ArtWatch artWatch = new ArtWatch(workshop);

    /** @param useInMap takes the compiled design when the designer wants to paint with it */
    public WorkshopWindow(JFrame editor, Function<Component, Choosers> choosersFor, Consumer<Tileset> useInMap) {
        Choosers choosers = choosersFor.apply(frame);
        file = new DesignFile(frame, workshop, choosers);
        file.declare(actions);
        declare(useInMap);
        new ArtCommands(frame, workshop, choosers).declare(actions);
        NodeCommands nodes = new NodeCommands(frame, workshop);
        preview = new PreviewPanel(workshop, actions);
        // Panels about the whole design stand below the preview.
        JPanel side = new JPanel(new BorderLayout());
        side.add(preview, BorderLayout.NORTH);
        side.add(new DoctorPanel(workshop), BorderLayout.CENTER);
        JComponent tree = new HierarchyPanel(workshop, nodes, actions);
        JSplitPane centre =
                new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, pages(), new Palette(workshop, nodes, actions));
        centre.setResizeWeight(0.85);

        frame.add(
                new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, tree, Welcome.before(centre, workshop, actions)),
                BorderLayout.CENTER);
        frame.add(side, BorderLayout.EAST);
        frame.add(topBar(), BorderLayout.NORTH);
        frame.add(new Guide(workshop), BorderLayout.SOUTH);
        frame.setJMenuBar(menus());
        frame.setIconImages(editor.getIconImages());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                afterSavingIfWanted(WorkshopWindow.this::close);
            }
        });
        placeOver(editor);
        file.modified.onChange(modified -> showTitle());
        file.path.onChange(path -> showTitle());
        workshop.design.bind(design -> showTitle());
    }

    private CommandBar menus() {
        CommandBar bar = new CommandBar(actions);
        bar.menu("&File", "design.new design.open - design.save design.saveAs - design.use - design.close");
        bar.menu(
                "&Edit",
                "edit.undo edit.redo - layer.cut layer.copy layer.paste layer.clear - layer.all layer.none layer.fade");
        bar.menu("&Tiles", """
                tiles.sheet tiles.folder tiles.module - tiles.turns tiles.mirrors tiles.turnsAndMirrors -
                tiles.search tiles.parents tiles.rename tiles.delete""");
        bar.menu("T&ree", "node.new node.parents node.rename node.color - node.unlink node.delete");
        bar.menu("E&xample", """
                pen.brush pen.rectangle pen.fill pen.eraser pen.select - pen.transient -
                layer.add layer.resize layer.delete""");
        bar.menu("R&ules", "page.examples page.neighbours - rules.edges - preview.reseed");
        return bar;
    }

    private void declare(Consumer<Tileset> useInMap) {
        Actions.Command undo =
                actions.add("edit.undo", "Undo", workshop::undo).keys("menu Z").icon("undo");
        Actions.Command redo = actions.add("edit.redo", "Redo", workshop::redo)
                .keys("menu Y", "menu shift Z")
                .icon("redo");
        workshop.undoName.bind(step -> undo.rename(("Undo " + step).strip()).setEnabled(!step.isEmpty()));
        workshop.redoName.bind(step -> redo.rename(("Redo " + step).strip()).setEnabled(!step.isEmpty()));
        Actions.Command use = actions.add("design.use", "Use in Map", () -> {
                    Design design = workshop.design.get();
                    Background.run(frame, "Preparing " + design.name(), progress -> design.compile(), useInMap);
                })
                .keys("menu ENTER")
                .hint("Moves the open map onto this tileset. Undo in the map takes that back.");
        workshop.design.bind(design -> use.setEnabled(!design.isEmpty()));
        actions.add("design.close", "Close Workshop", () -> afterSavingIfWanted(this::close))
                .keys("menu W");
    }

    private JComponent pages() {
        JTabbedPane pages = Widgets.named(new JTabbedPane(), "workshop.pages", "Examples and neighbours");
        NeighboursPanel neighbours = new NeighboursPanel(workshop);
        pages.addTab("Examples", new LayersPanel(workshop, actions));
        pages.addTab("Neighbours", neighbours);
        ModulePanel module = new ModulePanel(workshop);
        workshop.design.bind(design -> {
            boolean voxels = workshop.catalogue().hasVoxels();
            if (voxels != pages.isAncestorOf(module)) {
                pages.setComponentAt(1, voxels ? module : neighbours);
                pages.setTitleAt(1, voxels ? "Module" : "Neighbours");
                pages.setSelectedIndex(voxels ? 1 : 0);
            }
        });
        pages.setMinimumSize(UIScale.scale(new Dimension(0, 300)));
        actions.add("page.examples", "Examples", () -> pages.setSelectedIndex(0))
                .keys("menu 1");
        actions.add("page.neighbours", "Neighbours and Sockets", () -> pages.setSelectedIndex(1))
                .keys("menu 2");
        workshop.onReveal(place -> {
            pages.setSelectedIndex(workshop.catalogue().isMetaTile(place.name()) ? 0 : 1);
            neighbours.focusOn(place.side());
            module.focusOn(place.side());
        });
        return pages;
    }

    private JComponent topBar() {
        JPanel bar = new JPanel(new MigLayout("insets 3 8 3 10, gap 2"));
        Stream.of("design.save", "edit.undo", "edit.redo").map(actions::button).forEach(bar::add);
        Stream.of("tiles.sheet", "tiles.folder", "rules.edges")
                .map(actions::captionedButton)
                .forEach(button -> bar.add(button, "gapleft 8"));
        bar.add(
                Widgets.named(new JButton(actions.get("design.use")), "design.use", "Use in Map"),
                "pushx, align right");
        bar.add(new JSeparator(), "dock south");
        return bar;
    }

    private void placeOver(JFrame editor) {
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setMinimumSize(new Rectangle(screen.getLocation(), UIScale.scale(SMALLEST))
                .intersection(screen)
                .getSize());
        frame.setSize(new Rectangle(screen.getLocation(), UIScale.scale(USUAL))
                .intersection(screen)
                .getSize());
        frame.setLocationRelativeTo(editor);
    }

    private void showTitle() {
        frame.setTitle((file.modified.get() ? "*" : "") + file.name() + " – Tileset Workshop");
    }

    /** Works on this design from now on, once unsaved work on the last one is dealt with. */
    public void edit(Design design) {
        frame.setVisible(true);
        frame.toFront();
        if (!design.equals(workshop.design.get())) {
            file.afterSavingIfWanted(() -> file.adopt(design, Optional.empty()));
        }
    }

    /** Takes up work that a crash left unsaved. */
    public void recover(Design design, Optional<Path> path) {
        frame.setVisible(true);
        file.adopt(design, path);
        file.forgetSaved();
    }

    public Value<Boolean> unsaved() {
        return file.modified;
    }

    public Optional<Path> path() {
        return file.path.get();
    }

    public void afterSavingIfWanted(Runnable goOn) {
        file.afterSavingIfWanted(goOn);
    }

    public void close() {
        file.modified.set(false);
        preview.stop();
        artWatch.stop();
        frame.dispose();
    }
}
