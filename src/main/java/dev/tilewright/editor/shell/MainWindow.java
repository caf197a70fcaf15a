package dev.tilewright.editor.shell;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.canvas.MapCanvas;
import dev.tilewright.editor.evolve.EvolvePanel;
import dev.tilewright.editor.examples.ExamplesPanel;
import dev.tilewright.editor.examples.Teaching;
import dev.tilewright.editor.layers.LayersPanel;
import dev.tilewright.editor.objects.ObjectsPanel;
import dev.tilewright.editor.panels.FuturesPanel;
import dev.tilewright.editor.panels.InspectorPanel;
import dev.tilewright.editor.panels.SnapshotsPanel;
import dev.tilewright.editor.panels.TemplatesPanel;
import dev.tilewright.editor.panels.TimelinePanel;
import dev.tilewright.editor.panels.TreePanel;
import dev.tilewright.editor.rules.RulesPanel;
import dev.tilewright.editor.space.SpacePanel;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.WindowConstants;

/** Puts the editor together. Everything that it does is done by one of the parts made here. */
final class MainWindow {
    final JFrame frame = new JFrame();
    final Workbench bench;
    final MapCanvas canvas;
    final WorkshopCommands workshop;

    private final Prefs prefs;
    private final EvolvePanel evolve;
    private final OpenFile file;
    private final WindowLayout layout;
    private final Autosave autosave;
    private final Autosave workshopAutosave;

    MainWindow(Opening opening, Path home, Prefs prefs, Value<Boolean> dark) {
        this.prefs = prefs;
        Actions actions = new Actions();
        bench = new Workbench(opening.session());
        file = new OpenFile(bench, prefs, opening);
        Toolbox tools = new Toolbox(bench, actions);
        canvas = new MapCanvas(bench, tools, actions);
        autosave = new Autosave(new MapWork(frame, bench, file, canvas::fit), home.resolve("recovery"));
        new MapCommands(frame, bench).declare(actions);
        JPanel centre = new JPanel(new BorderLayout());
        SpacePanel space = new SpacePanel(bench, canvas, actions);
        centre.add(space, BorderLayout.CENTER);
        centre.add(new TimelinePanel(bench, actions), BorderLayout.SOUTH);
        centre.setMinimumSize(new Dimension(0, 0));
        FileDialogs dialogs = new FileDialogs(frame, prefs);
        Teaching teaching = new Teaching(bench);
        new LearnCommands(frame, bench, teaching, dialogs).declare(actions);
        Dock dock = new Dock(sidePanels(tools, actions, home), actions);
        dock.keep("Examples", new ExamplesPanel(bench, teaching, actions), teaching.isLearned);
        dock.offer("panel.rules", "Rules", new RulesPanel(bench, tools, actions, canvas::reveal).component())
                .keys("menu J")
                .hint("Promises about the whole map, such as that it can be walked from end to end.");
        dock.offer("panel.objects", "Objects", new ObjectsPanel(bench, tools, actions, dialogs).component())
                .hint("Scatters chests, keys and the like over the map.");
        LayersPanel layers = new LayersPanel(bench, tools, actions, dialogs);
        dock.offer("panel.layers", "Layers", layers.component(), layers.open)
                .hint("The generators of a layered map, and decorations for any map.");
        evolve = new EvolvePanel(bench, dialogs, prefs.setting("persona"));
        dock.offer("panel.evolve", "Evolve", evolve.component(), evolve.open)
                .hint("Breeds levels that a simulated player likes.");
        layout = new WindowLayout(frame, prefs, new TreePanel(bench, tools, actions), centre, dock.tabs);
        FileCommands files = new FileCommands(frame, bench, file, dialogs, canvas::fit);
        files.declare(actions);
        new ExportCommands(frame, bench, file, dialogs, prefs, space.turn).declare(actions);
        new SelectionCommands(bench, tools, actions).declare();
        new WeightMapCommands(frame, bench, dialogs).declare(actions);
        new WaveReplay(bench).declare(actions);
        workshop = new WorkshopCommands(frame, bench, prefs);
        workshop.declare(actions);
        workshopAutosave = new Autosave(workshop, home.resolve("workshop-recovery"));
        Help.declare(frame, actions);
        actions.toggle("view.dark", "Dark Theme", dark);
        Runnable quit = () -> workshop.afterSavingIfWanted(() -> files.afterSavingIfWanted(this::close));
        actions.add("file.quit", "Quit", quit).keys("menu Q");

        frame.setJMenuBar(new Menus(actions, prefs, files::open));
        frame.add(new TopBar(bench, tools, actions), BorderLayout.NORTH);
        frame.add(new StatusBar(bench, tools, canvas.zoom()), BorderLayout.SOUTH);
        frame.setTransferHandler(new FileDrop(files::open));
        frame.setIconImages(Stream.of(16, 32, 64)
                .map(size -> Icons.named("app").derive(size, size).getImage())
                .toList());
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit.run();
            }
        });
        file.modified.onChange(modified -> showTitle());
        file.path.bind(path -> showTitle());
    }

    private JComponent sidePanels(Toolbox tools, Actions actions, Path home) {
        JTabbedPane tabs = Widgets.named(new JTabbedPane(), "tabs", "Collections");
        tabs.addTab("Snapshots", new SnapshotsPanel(bench, actions).component());
        tabs.addTab("Futures", new FuturesPanel(bench, actions).component());
        tabs.addTab("Templates", new TemplatesPanel(bench, tools, actions, home.resolve("templates")).component());
        tabs.putClientProperty(FlatClientProperties.STYLE, "font: -1; tabInsets: 4,8,4,8");
        JPanel side = new JPanel(new BorderLayout());
        side.add(new InspectorPanel(bench), BorderLayout.NORTH);
        side.add(tabs, BorderLayout.CENTER);
        return side;
    }

    private void showTitle() {
        frame.setTitle((file.modified.get() ? "*" : "") + file.name() + " – Tilewright");
    }

    void show() {
        frame.setVisible(true);
        canvas.requestFocusInWindow();
        EventQueue.invokeLater(() -> {
            autosave.offerRecovery(frame);
            workshopAutosave.offerRecovery(frame);
        });
    }

    void close() {
        workshop.close();
        evolve.close();
        layout.remember();
        prefs.save();
        autosave.close();
        workshopAutosave.close();
        bench.close();
        frame.dispose();
    }
}
